"""Excel workbooks, read by copying each sheet to a CSV file."""

import csv
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from tempfile import mkdtemp
from typing import Any

from physician_profiling.inputs.findings import FileError

MAX_WORKBOOK_BYTES = 50_000_000


def sheets_as_csv(path: Path, scratch: Path) -> Iterator[tuple[str, Path]]:
    """The title of each sheet that is not empty, and its copy."""
    import openpyxl

    if path.stat().st_size > MAX_WORKBOOK_BYTES:
        raise FileError(f"is a workbook of more than {MAX_WORKBOOK_BYTES // 10**6} MB. Save it as CSV.")
    folder = Path(mkdtemp(dir=scratch))
    try:
        with warnings.catch_warnings(action="ignore"), path.open("rb") as stream:
            for number, sheet in enumerate(openpyxl.load_workbook(stream, read_only=True, data_only=True).worksheets):
                sheet.reset_dimensions()  # Some writers declare a wrong size, which would hide rows.
                rows = [[_text(cell) for cell in row] for row in sheet.iter_rows()]
                if any(map(any, rows)):
                    width = max(map(len, rows))
                    copy = folder / f"{number}.csv"
                    with copy.open("w", encoding="utf-8-sig", newline="") as text:
                        csv.writer(text).writerows(row + [""] * (width - len(row)) for row in rows)
                    yield sheet.title, copy
    except Exception as error:  # openpyxl lets out whatever its zip and XML libraries raise.
        raise FileError("is not a readable .xlsx workbook: it is damaged, encrypted or of another format.") from error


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
