"""Delimited text: finding its encoding, delimiter and header, and copying it as plain UTF-8."""

import codecs
import csv
import io
import re
import shutil
from collections.abc import Iterator, Set
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from physician_profiling.inputs.findings import FileError
from physician_profiling.inputs.formats.archives import open_bytes
from physician_profiling.inputs.layouts import squeeze

MAX_LINE_LENGTH = 1_000_000
MAX_COLUMNS = 2_000
MAX_TITLE_LINES = 50
DELIMITERS = ",;\t|~^"
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# An error handler: bytes that are not UTF-8 are read as Windows-1252, and the rest of the file stays UTF-8.
WINDOWS_FALLBACK = "physician_profiling_cp1252"
TOO_LONG = f"has a line of more than {MAX_LINE_LENGTH:,} characters, which is the limit. Check its line endings."
DATE = re.compile(r"(19|20)\d\d-?[01]\d-?[0-3]\d|\d\d?[/.]\d\d?[/.]\d{2,4}|\d\d-?[A-Za-z]{3}-?\d{2,4}")


@dataclass(frozen=True)
class Dialect:
    encoding: str
    is_gzipped: bool
    delimiter: str
    title_lines: int
    is_encoding_assumed: bool


class Top(NamedTuple):
    dialect: Dialect
    headings: list[str]
    first_row: list[str]
    lines: list[str]


def sniff(path: Path, is_gzipped: bool, encoding: str, known: Set[str]) -> Top:
    """The header is the early line with the most `known` headings. If no line has any, there are no headings."""
    with open_bytes(path, is_gzipped) as stream:
        head = stream.read(2 * MAX_LINE_LENGTH)
    is_assumed, encoding = encoding == "auto", detect_encoding(head, encoding)
    lines = re.split(r"\r\n|\r|\n", head.decode(encoding, errors="replace"), maxsplit=MAX_TITLE_LINES + 1)
    best: tuple[int, Dialect, list[str]] = (0, Dialect(encoding, is_gzipped, ",", 0, is_assumed), [])
    first_row: list[str] = []
    for number, line in enumerate(lines[: MAX_TITLE_LINES + 1]):
        if len(line) > MAX_LINE_LENGTH:
            raise FileError(TOO_LONG)
        delimiter = max(DELIMITERS, key=line.count)
        headings = cells_of(line, delimiter)
        first_row = first_row if len(first_row) > 2 else headings
        count = len(known & set(map(squeeze, headings)))
        if count > best[0]:
            best = (count, Dialect(encoding, is_gzipped, delimiter, number, is_assumed), headings)
    return Top(*best[1:], first_row, lines[: MAX_TITLE_LINES + 1])


def cells_of(line: str, delimiter: str | None = None) -> list[str]:
    return next(parse_rows([line.replace("\0", "")], delimiter or max(DELIMITERS, key=line.count)), [])


def has_date(cells: list[str]) -> bool:
    return any(DATE.match(cell.strip()) for cell in cells)


def check_title(lines: list[str], dialect: Dialect, width: int) -> None:
    """What is above the header is skipped, so it must not be rows, as when files were joined and the first had none."""
    for number, line in enumerate(lines[: dialect.title_lines], start=1):
        cells = cells_of(line, dialect.delimiter)
        filled = [cell for cell in cells if cell.strip()]
        if len(cells) == width and len(filled) >= min(width, 5) and has_date(cells):
            raise FileError(
                f"line {number:,} looks like a row, but is above the header on line {dialect.title_lines + 1:,}. "
                "Put the header first."
            )


def detect_encoding(head: bytes, declared: str) -> str:
    for mark, encoding in BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    if declared != "auto":
        return codecs.lookup(declared).name
    start = head[:200]
    if start.count(0) > len(start) / 3:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8"


def parse_rows(lines: Iterator[str] | list[str], delimiter: str, strict: bool = False) -> Iterator[list[str]]:
    csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_LENGTH))
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error(WINDOWS_FALLBACK, _as_windows_1252)


def transcode(path: Path, dialect: Dialect, target: Path, errors: str = "strict") -> None:
    """Copies the header and rows as plain UTF-8 with one kind of line end."""
    with open_bytes(path, dialect.is_gzipped) as stream, target.open("w", encoding="utf-8", newline="") as copy:
        text = io.TextIOWrapper(stream, dialect.encoding, errors)
        for _ in range(dialect.title_lines):
            text.readline()
        shutil.copyfileobj(text, copy, 1 << 20)


def find_line(path: Path, dialect: Dialect, position: int, value: str) -> int | None:
    """The number of the first line whose field at this position is `value`, as a spreadsheet numbers its rows."""
    value = value.strip()
    with open_bytes(path, dialect.is_gzipped) as stream:
        for number, line in enumerate(io.TextIOWrapper(stream, dialect.encoding, WINDOWS_FALLBACK), start=1):
            # Parsing is the slow part, and most lines do not have the value anywhere.
            if number > dialect.title_lines + 1 and value.partition('"')[0] in line:
                row = cells_of(line, dialect.delimiter)
                if row[position : position + 1] and row[position].strip() == value and "".join(row).strip():
                    return number
    return None
