"""SAS and Stata files, read in chunks by pyreadstat."""

import io
import itertools
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from physician_profiling.inputs.findings import FileError
from physician_profiling.inputs.formats.package_dates import date_reader

CELLS_PER_CHUNK = 5_000_000
XPORT_RECORD_BYTES = 80
XPORT_PIECE_BYTES = 1 << 26
XPORT_ROWS_HEADER, XPORT_MEMBER_HEADER = b"HEADER RECORD*******OBS", b"HEADER RECORD*******MEMB"
SUFFIXES = {".sas7bdat": "sas7bdat", ".xpt": "xport", ".dta": "dta"}
STARTS = {bytes(12) + b"\xc2\xea\x81\x60": "sas7bdat", b"HEADER RECORD*******LIB": "xport", b"<stata_dta>": "dta"}
ARROW_TYPES = {"VARCHAR": pa.string(), "FLOAT": pa.float32(), "DOUBLE": pa.float64()}
DAMAGED = (
    "is not a readable SAS or Stata file: it is damaged, incomplete or encrypted, or is in another encoding. "
    "Export it again, or set input_encoding."
)


def package_of(start: bytes, suffix: str) -> str | None:
    """Stata's older formats have no mark to know them by."""
    return next((package for mark, package in STARTS.items() if start.startswith(mark)), SUFFIXES.get(suffix))


def describe(path: Path, package: str, encoding: str) -> tuple[list[str], list[str]]:
    """The headings and their SQL types. A column with value labels is text, since its numbers are Stata's own."""
    # A transport file states no number of rows, but is made of whole records.
    if package == "xport" and path.stat().st_size % XPORT_RECORD_BYTES:
        raise FileError(DAMAGED)
    _, facts = _read(path, package, encoding, metadataonly=True)
    types = {"string": "VARCHAR", "float": "FLOAT"}
    return facts.column_names, [
        "VARCHAR" if name in facts.variable_value_labels else types.get(facts.readstat_variable_types[name], "DOUBLE")
        for name in facts.column_names
    ]


def read_columns(path: Path, package: str, encoding: str, wanted: dict[str, tuple[str, str]]) -> Iterator[pa.Table]:
    """Chunks of rows, with row_number. `wanted` gives each column's heading and SQL type."""
    headings = list(dict.fromkeys(heading for heading, _ in wanted.values()))
    _, facts = _read(path, package, encoding, metadataonly=True)
    size, rows_before = max(1, CELLS_PER_CHUNK // len(headings)), 0
    chunks: Iterator[dict[str, list[Any]]]
    if package == "xport":
        pieces = _transport_pieces(path, sum(facts.variable_storage_width.values()), size)
        chunks = (_read(piece, package, encoding, usecols=headings, row_limit=rows)[0] for piece, rows in pieces)
    else:
        chunks = _chunks(path, package, encoding, headings, size)
    for chunk in chunks:
        if count := len(chunk.get(headings[0], [])):
            columns = {
                name: _array(_values(chunk[heading], heading, sql_type, facts, name), sql_type)
                for name, (heading, sql_type) in wanted.items()
            }
            yield pa.table(columns | {"row_number": rows_before + 1 + np.arange(count)})
        rows_before += count
    if rows_before < (facts.number_rows or 0):
        raise FileError(DAMAGED)


def _chunks(path: Path, package: str, encoding: str, headings: list[str], size: int) -> Iterator[dict[str, list[Any]]]:
    for offset in itertools.count(0, size):
        chunk, _ = _read(path, package, encoding, usecols=headings, row_offset=offset, row_limit=size)
        yield chunk
        if len(chunk.get(headings[0], [])) < size:
            return


def _transport_pieces(path: Path, row_bytes: int, rows: int) -> Iterator[tuple[io.BytesIO, int]]:
    """Small transport files, and the rows in each. pyreadstat can skip rows only by reading them."""
    piece_bytes = row_bytes * max(1, min(rows, XPORT_PIECE_BYTES // row_bytes))
    with path.open("rb") as stream:
        records: list[bytes] = []
        while not records or not records[-1].startswith(XPORT_ROWS_HEADER):
            records.append(stream.read(XPORT_RECORD_BYTES))
            if not records[-1]:
                raise FileError(DAMAGED)
        header = b"".join(records)
        while content := stream.read(piece_bytes):
            if XPORT_MEMBER_HEADER in content + stream.peek(XPORT_RECORD_BYTES)[:XPORT_RECORD_BYTES]:
                raise FileError("holds more than one data set. Save each in a file of its own.")
            # The last record is filled with blanks, which are no rows. A row that lacks its end was cut short.
            count = math.ceil(len(content.rstrip(b" ")) / row_bytes)
            if count * row_bytes > len(content):
                raise FileError(DAMAGED)
            if count:
                yield io.BytesIO(header + content + b" " * (-len(content) % XPORT_RECORD_BYTES)), count


def _values(values: list[Any], heading: str, sql_type: str, facts: Any, name: str) -> list[Any]:
    """As they are shown: labels for labelled numbers, and dates for counts of days."""
    if labels := facts.variable_value_labels.get(heading):
        return [None if value is None else labels.get(value) or str(value) for value in values]
    is_number = facts.readstat_variable_types[heading] != "string"
    if is_number and (read_date := date_reader(facts.original_variable_types.get(heading))):
        if sql_type != "VARCHAR":
            raise FileError(f"has dates or times in the column for {name}. Check that column's format and heading.")
        days = {value: read_date(value) for value in set(values) if value is not None and math.isfinite(value)}
        return [days.get(value) for value in values]
    return values


def _array(values: list[Any], sql_type: str) -> pa.Array:
    return pa.array(values, from_pandas=True).cast(ARROW_TYPES[sql_type], safe=False)


def _read(file: Path | io.BytesIO, package: str, encoding: str, **options: Any) -> tuple[dict[str, list[Any]], Any]:
    import pyreadstat

    read = getattr(pyreadstat, f"read_{package}")
    try:
        return read(
            str(file) if isinstance(file, Path) else file,
            output_format="dict",
            encoding=None if encoding == "auto" else encoding,
            disable_datetime_conversion=True,  # pyreadstat knows only the commonest date formats.
            **options,
        )
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, UnicodeError, OverflowError) as error:
        raise FileError(DAMAGED) from error  # Its own message may quote a value.
