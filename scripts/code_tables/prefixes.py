"""Makes longest-prefix tables, in which a code takes the value of the longest prefix that starts it."""

import tomllib
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import groupby
from pathlib import Path

CATEGORY_LENGTH = 3


def compress(values: Mapping[str, str], default: str | None = None) -> list[tuple[str, str]]:
    """Prefixes that give every code its value, and any other code the commonest value of its nearest relatives.

    No prefix is shorter than an ICD category, and none is spent on saying `default`.
    """

    def rows(codes: list[str], length: int, inherited: str | None) -> Iterator[tuple[str, str]]:
        for prefix, group in groupby(codes, key=lambda code: code[:length]):
            family = list(group)
            counts = Counter(values[code] for code in family)
            value = values.get(prefix) or max(counts, key=lambda value: (counts[value], value == inherited))
            if value != inherited:
                yield prefix, value
            yield from rows([code for code in family if code != prefix], length + 1, value)

    return list(rows(sorted(values), CATEGORY_LENGTH, default))


def read_lists(file_name: str) -> dict[str, list[str]]:
    """The named lists of a TOML file in this folder, as plain prefixes without dots."""
    lists = tomllib.loads(Path(__file__).with_name(file_name).read_text(encoding="utf-8"))
    return {name: [prefix for entry in text.split() for prefix in expand(entry)] for name, text in lists.items()}


def expand(entry: str) -> list[str]:
    """`141-143` is 141, 142 and 143; in `410._1`, `_` stands for each digit in turn."""
    entry = entry.replace(".", "")
    if "_" in entry:
        return [prefix for digit in "0123456789" for prefix in expand(entry.replace("_", digit))]
    if "-" not in entry:
        return [entry]
    first, last = entry.split("-")
    if len(first) != len(last) or first >= last:
        raise ValueError(f"{entry} is not a range: its ends must be equally long and in order")
    letter = first.rstrip("0123456789")
    numbers = range(int(first.removeprefix(letter)), int(last.removeprefix(letter)) + 1)
    return [letter + str(number).zfill(len(first) - len(letter)) for number in numbers]
