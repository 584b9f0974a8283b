"""Fixed-width text: the .fts file that describes a research file's fields, and cutting lines into those fields."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from physician_profiling.inputs.findings import FileError
from physician_profiling.inputs.formats.archives import open_bytes
from physician_profiling.inputs.formats.delimited import MAX_LINE_LENGTH, TOO_LONG, detect_encoding

BLOCK_CHARACTERS = 1 << 22
MAX_FTS_BYTES = 1_000_000
# Number, long name, short name, type, start, and width with any scale. The label follows.
FTS_FIELD = re.compile(
    r"\s*(\d+)\s+(\w+)\s+(?:(\w+)\s+)?(?:CHAR|NUM|DATE)\s+([\d,]+)\s+(\d+)(?:\.(\d*))?(?:\s.*)?", re.I
)


@dataclass(frozen=True)
class Field:
    names: tuple[str, ...]
    start: int
    """Counted from 0."""
    width: int
    scale: int = 0


@dataclass(frozen=True)
class Record:
    fields: list[Field]
    fts_name: str | None = None
    """The file that lists every field. CCLF has none, and its later versions add fields at the end."""
    rows: int | None = None
    """As stated there, for all of the file's parts together."""


def read_fts(path: Path, name: str) -> Record:
    with path.open("rb") as stream:
        content = stream.read(MAX_FTS_BYTES)
    text = content.decode(detect_encoding(content, "auto"), errors="replace")
    found = [match for line in text.splitlines() if (match := FTS_FIELD.fullmatch(line))]
    count = _stated(text, r"(?:Columns|Variables) in File") or len(found)
    if not found or [int(match[1]) for match in found] != list(range(1, count + 1)):
        raise FileError(
            f"is described by {name}, whose table of fields is missing or incomplete. Download that .fts file again."
        )
    fields = [
        Field(tuple(filter(None, names)), int(start.replace(",", "")) - 1, int(width), int(scale or 0))
        for _, *names, start, width, scale in (match.groups() for match in found)
    ]
    ends = [0] + [field.start + field.width for field in fields]
    if any(field.start < end for field, end in zip(fields, ends, strict=False)):
        raise FileError(f"is described by {name}, whose fields overlap. Download that .fts file again.")
    return Record(fields, name, _stated(text, r"Exact File Quantity \(Rows\)"))


def _stated(text: str, label: str) -> int | None:
    found = re.search(rf"{label}\s*:[ \t]*(\d[\d,]*)", text, re.I)
    return int(found[1].replace(",", "")) if found else None


def read_fields(
    path: Path, is_gzipped: bool, encoding: str, record: Record, wanted: dict[str, Field]
) -> Iterator[pa.Table]:
    """Blocks of rows: each wanted field without its padding, null when blank, and row_number."""
    shape = _Shape(record)
    for lines, numbers in _line_blocks(path, is_gzipped, encoding):
        shape.see(lines, numbers)
        yield pa.table({name: _cut(lines, field) for name, field in wanted.items()} | {"row_number": numbers})
    shape.finish()


def _line_blocks(path: Path, is_gzipped: bool, declared: str) -> Iterator[tuple[pa.Array, pa.Array]]:
    """The lines that are not blank, with one byte for each position, and their numbers."""
    with open_bytes(path, is_gzipped) as stream:
        encoding = detect_encoding(stream.read(200), declared)
        stream.seek(0)
        # CMS counts positions in bytes, which Latin-1 keeps. A file with a byte-order mark was saved by an editor.
        is_bytewise = declared == "auto" and encoding == "utf-8"
        text = io.TextIOWrapper(stream, "latin-1" if is_bytewise else encoding, "replace")
        lines_before = 0
        while block := text.read(BLOCK_CHARACTERS) + text.readline(MAX_LINE_LENGTH + 1):
            content = block.encode("latin-1", "replace").removesuffix(b"\x1a").removesuffix(b"\n")
            lines = pc.split_pattern(pa.array([content]), b"\n").values
            if pc.max(pc.binary_length(lines)).as_py() > MAX_LINE_LENGTH:
                raise FileError(TOO_LONG)
            if b"\t" in content:
                raise FileError(
                    "has tabs, where fixed-width fields are padded with spaces. Supply the file as it was delivered."
                )
            numbers = pa.array(lines_before + 1 + np.arange(len(lines)))
            lines_before += len(lines)
            is_filled = pc.invert(pc.match_substring_regex(lines, r"^ *$"))
            yield (
                (lines, numbers) if pc.all(is_filled).as_py() else (lines.filter(is_filled), numbers.filter(is_filled))
            )


def _cut(lines: pa.Array, field: Field) -> pa.Array:
    piece = pc.binary_slice(lines, field.start, field.start + field.width)
    try:
        text = piece.cast(pa.string())
    except pa.ArrowInvalid:
        text = pa.array([value.decode("cp1252", "replace") for value in piece.to_pylist()])
    text = pc.ascii_trim(text, " ")
    return pc.if_else(pc.equal(text, ""), None, text)


class _Shape:
    """A line of the wrong length has its fields out of place. Lines may differ only by having lost trailing blanks."""

    def __init__(self, record: Record) -> None:
        self._record = record
        self._first_lines: dict[int, int] = {}  # by length
        self._last_line = 0
        self._is_padded = False

    def see(self, lines: pa.Array, numbers: pa.Array) -> None:
        if not len(lines):
            return
        lengths, places = np.unique(pc.binary_length(lines).to_numpy(), return_index=True)
        for length, place in zip(lengths.tolist(), places, strict=True):
            self._first_lines.setdefault(length, numbers[place].as_py())
        self._last_line = numbers[-1].as_py()
        self._is_padded |= pc.any(pc.ends_with(lines, " ")).as_py()
        if self._is_padded and len(self._first_lines) > 1:
            self._refuse_second_length()
        if self._record.fts_name:
            last = self._record.fields[-1]
            self._check_against(lines, numbers, last.start + last.width)

    def finish(self) -> None:
        lengths = sorted(self._first_lines)
        if len(lengths) == 2 and self._first_lines[lengths[0]] == self._last_line > 2:
            self._refuse_second_length()

    def _check_against(self, lines: pa.Array, numbers: pa.Array, width: int) -> None:
        is_long = pc.match_substring_regex(pc.binary_slice(lines, width, MAX_LINE_LENGTH), "[^ ]")
        is_short = pc.and_(pc.ends_with(lines, " "), pc.less(pc.binary_length(lines), width))
        if len(odd := numbers.filter(pc.or_(is_long, is_short))):
            raise FileError(
                f"line {odd[0].as_py():,} does not have the {width:,} characters that {self._record.fts_name} gives, "
                "so its fields cannot be found. Check that the .fts file is the right one, and that neither "
                "file was edited."
            )

    def _refuse_second_length(self) -> None:
        (usual, first), (length, line) = sorted(self._first_lines.items(), key=lambda item: item[1])[:2]
        raise FileError(
            f"line {first:,} has {usual:,} characters but line {line:,} has {length:,}, so fields are out of place. "
            "Look for a file cut short, a header or footer, or an edit. If it was saved again as UTF-8, set "
            "input_encoding."
        )
