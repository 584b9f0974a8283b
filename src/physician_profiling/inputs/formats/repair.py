"""Delimited text that DuckDB cannot be trusted with: it is rewritten row by row, or refused. No row is lost."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from physician_profiling.inputs.findings import FileError
from physician_profiling.inputs.formats.archives import BLOCK_BYTES, open_bytes
from physician_profiling.inputs.formats.delimited import MAX_LINE_LENGTH, TOO_LONG, Dialect, parse_rows
from physician_profiling.wording import counted

# What database clients print around a result: a rule under the header, a count under the rows.
DECORATION = re.compile(r"[-+=|,;`\s]*|\(?\d+ rows?( affected| selected)?\.?\)?|\x1a")


def lines_if_quoted(path: Path, is_gzipped: bool) -> int | None:
    """The lines of UTF-8 text, less blank ones at its end; None if it has no quotation mark to join any."""
    with open_bytes(path, is_gzipped) as stream:
        if not any(b'"' in block for block in iter(lambda: stream.read(BLOCK_BYTES), b"")):
            return None
        stream.seek(0)
        line_ends, held_back = 0, b""
        while block := stream.read(BLOCK_BYTES):
            # Line ends count only once text follows them, which also keeps CR and LF together.
            block = held_back + block
            text = block.rstrip(b"\r\n")
            held_back = block[len(text) :]
            line_ends += text.count(b"\n")
            if b"\r" in text:
                line_ends += text.count(b"\r") - text.count(b"\r\n")
        return line_ends + 1


def repair(path: Path, dialect: Dialect, width: int, target: Path) -> None:
    """Rewrites a transcoded file row by row, or says which lines do not fit the header. Slow, so the last resort."""
    # By shape, which is a row's number of fields and whether they fit the header.
    counts: Counter[tuple[int, bool]] = Counter()
    first_lines: dict[tuple[int, bool], int] = {}
    with path.open(encoding="utf-8", newline="") as text, target.open("w", encoding="utf-8", newline="") as copy:
        writer = csv.writer(copy, delimiter=dialect.delimiter, lineterminator="\n")
        rows = _numbered_rows(text, dialect, width)
        _, header = next(rows)
        writer.writerow(header[:width])
        for line_number, row in rows:
            if row != header and not DECORATION.fullmatch("".join(row)):
                shape = len(row), len(row) >= width and not "".join(row[width:]).strip()
                counts[shape] += 1
                first_lines.setdefault(shape, line_number)
                writer.writerow(row[:width])

    # An empty last field on every row is harmless. On only some, a stray delimiter has pushed their values along.
    usual = max((shape for shape in counts if shape[1]), key=lambda shape: (counts[shape], -shape[0]), default=None)
    if ragged := [shape for shape in counts if shape != usual]:
        others = "the header has" if usual is None or usual[0] == width else "most rows have"
        raise FileError(
            f"{others} {counted(usual[0] if usual else width, 'field')} but line {first_lines[ragged[0]]:,} has "
            f"{ragged[0][0]} ({counted(sum(counts[shape] for shape in ragged), 'such row')}), so values cannot be "
            "matched to columns. Look for a missing heading, an unquoted delimiter, a footer or a file cut short."
        )


def _numbered_rows(text: IO[str], dialect: Dialect, width: int) -> Iterator[tuple[int, list[str]]]:
    """Each row, with the line of the original file on which it starts."""
    # Padding after a closing quote is harmless, but the strict parser would refuse it.
    padding = re.compile(f'" +(?={re.escape(dialect.delimiter)}|$)')
    lines_read = dialect.title_lines

    def lines() -> Iterator[str]:
        nonlocal lines_read
        while line := text.readline(MAX_LINE_LENGTH + 1):
            lines_read += 1
            if len(line) > MAX_LINE_LENGTH:
                raise FileError(TOO_LONG)
            yield padding.sub('"', line) if '" ' in line else line

    start = lines_read + 1
    try:
        for row in parse_rows(lines(), dialect.delimiter, strict=True):
            if lines_read > start and _has_swallowed_rows(row, dialect.delimiter, width):
                raise FileError(
                    f"a quotation mark opens on line {start:,} and closes on line {lines_read:,}, and the text between "
                    "them looks like rows, which would be lost. Remove the marks, or quote the two fields whole."
                )
            yield start, row
            start = lines_read + 1
    except csv.Error as error:
        reach = f" The field runs on to line {lines_read:,}." if lines_read > start else ""
        raise FileError(
            f"line {start:,} has a quotation mark that is stray or never closed.{reach} Remove it, or close it."
        ) from error


def _has_swallowed_rows(row: list[str], delimiter: str, width: int) -> bool:
    """For a row of several lines: whether its quoted text is rows, and not a note with a line break."""
    in_a_row = width - 1
    lines = delimiter.join(row).split("\n")
    if sum(line.count(delimiter) >= in_a_row for line in lines) > 1:
        return True
    # A row that is cut or broken still leaves most of its delimiters. Those of prose are followed by a word.
    swallowed = "".join(field for field in row if "\n" in field)
    in_prose = len(re.findall(f"{delimiter} [^\\W\\d]", swallowed)) if delimiter in ",;" else 0
    return swallowed.count(delimiter) - in_prose >= 0.75 * in_a_row
