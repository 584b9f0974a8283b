"""Excel workbooks, read by copying each sheet to a CSV file."""

import csv
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from physician_profiling.inputs.findings import FileError
from physician_profiling.inputs.formats.delimited import MAX_COLUMNS
from physician_profiling.scratch import new_file

MAX_WORKBOOK_BYTES = 50_000_000


def is_workbook(path: Path, start: bytes) -> bool:
    """Whatever it is called."""
    if not start.startswith(b"PK\x03\x04") or not zipfile.is_zipfile(path):
        return False
    with suppress(zipfile.BadZipFile, UnicodeDecodeError), zipfile.ZipFile(path) as archive:
        return "xl/workbook.xml" in archive.namelist()
    return False


def sheets_as_csv(path: Path, scratch: Path) -> Iterator[tuple[str, Path | None]]:
    """The title of each sheet that is not empty, and its copy. A hidden sheet gets none."""
    import openpyxl

    if path.stat().st_size > MAX_WORKBOOK_BYTES:
        raise FileError(f"is a workbook of more than {MAX_WORKBOOK_BYTES // 10**6} MB. Save it as CSV.")
    try:
        with warnings.catch_warnings(action="ignore"), path.open("rb") as stream:
            for sheet in openpyxl.load_workbook(stream, read_only=True, data_only=True).worksheets:
                sheet.reset_dimensions()  # Some writers declare a wrong size, which would hide rows.
                if sheet.sheet_state != "visible":
                    if next(_filled_rows(sheet), None):
                        yield sheet.title, None
                elif rows := dict(_filled_rows(sheet)):
                    yield sheet.title, _write(rows, new_file(scratch))
    except FileError:
        raise
    except Exception as error:  # openpyxl lets out whatever its zip and XML libraries raise.
        raise FileError(
            "is not a readable .xlsx workbook: it is damaged, incomplete, encrypted or of another format. "
            "Save it again, as .xlsx or CSV."
        ) from error


def _filled_rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    """By number, and without empty cells at their ends: one formatted cell can stretch a sheet to billions."""
    for number, cells in enumerate(sheet.iter_rows(), start=1):
        last = len(cells)
        while last and cells[last - 1].value in (None, ""):
            last -= 1
        if last > MAX_COLUMNS and sheet.sheet_state == "visible":
            raise FileError(
                f"has a value in column {last:,} of row {number:,}; the limit is {MAX_COLUMNS:,} columns. Delete it."
            )
        if last:
            yield number, [_text(cell) for cell in cells[:last]]


def _write(rows: dict[int, list[str]], copy: Path) -> Path:
    width = max(map(len, rows.values()))
    with copy.open("w", encoding="utf-8-sig", newline="") as text:
        writer, written = csv.writer(text), 0
        for number, row in rows.items():
            text.write("\r\n" * (number - written - 1))  # So that messages give the sheet's own row numbers.
            writer.writerow(row + [""] * (width - len(row)))
            written = number
    return copy


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        if abs(value) >= 1e15:
            return f"{value:E}"  # Excel keeps 15 digits; this form is refused as an identifier.
        if value == int(value):
            shown_width = len(cell.number_format) if re.fullmatch("0+", cell.number_format or "") else 0
            return str(int(value)).zfill(shown_width)
        # 1.234 alone might be a thousand and more, but a cell's number is not in doubt.
        return re.sub(r"(\.\d{3})$", r"\g<1>0", str(value))
    return "" if value is None else " ".join(str(value).splitlines())
