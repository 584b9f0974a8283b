"""Vectorized building blocks."""

from collections.abc import Iterable
from dataclasses import fields, replace
from typing import Any, Self

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

Array = NDArray[Any]
Random = np.random.Generator

# In an array of row numbers, no row.
NONE = -1


class Columns:
    """Base of dataclasses whose fields are arrays of one length."""

    def take(self, rows: Array) -> Self:
        return replace(self, **{name: column[rows] for name, column in self._columns().items()})  # type: ignore[type-var]

    @classmethod
    def concatenate(cls, *parts: Self) -> Self:
        return cls(**{name: np.concatenate([getattr(part, name) for part in parts]) for name in parts[0]._columns()})

    def _columns(self) -> dict[str, Array]:
        return {field.name: getattr(self, field.name) for field in fields(self)}  # type: ignore[arg-type]


def expand(counts: Array) -> tuple[Array, Array]:
    """For each child of parents with these counts: its parent, and its place among its siblings, from 0."""
    parent = np.repeat(np.arange(len(counts)), counts)
    return parent, np.arange(len(parent)) - (np.cumsum(counts) - counts)[parent]


def run_starts(keys: Array) -> Array:
    """Marks the first of each run of equal keys."""
    starts = np.ones(len(keys), bool)
    starts[1:] = keys[1:] != keys[:-1]
    return starts


def place_in_run(keys: Array) -> Array:
    """Numbers each run of equal keys from 0."""
    position = np.arange(len(keys))
    return position - np.maximum.accumulate(np.where(run_starts(keys), position, 0))


def draw_columns(random: Random, rows: int, is_drawn: Array) -> Array:
    """Uniform draws, with 0 in the other columns. So a column that only today's care uses moves no earlier draw."""
    draws = np.zeros((rows, len(is_drawn)))
    draws[:, is_drawn] = random.random((rows, is_drawn.sum()))
    return draws


def lookup(values: Iterable[str | None], rows: Array) -> pa.Array:
    """values[rows] as dictionary-encoded text. NONE and empty text are null."""
    return pa.array([None, *(value or None for value in values)], pa.string()).dictionary_encode().take(rows + 1)


def identifiers(prefix: str, numbers: Array, digits: int) -> pa.Array:
    padded = pc.ascii_lpad(pa.array(numbers).cast(pa.string()), digits, "0")
    return pc.binary_replace_slice(padded, 0, 0, prefix)


def money(dollars: Array) -> pa.Array:
    """Dollars as decimals, rounded to cents."""
    cents = np.rint(dollars * 100).astype(np.int64)
    # A decimal is its unscaled value in 128 bits, low word first. Arrow's cast from float is many times slower.
    words = np.column_stack([cents, cents >> 63])
    return pa.Array.from_buffers(pa.decimal128(12, 2), len(cents), [None, pa.py_buffer(words)])
