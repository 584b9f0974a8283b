"""Saves a folder of standard-layout CSV files again, as other tools would. Each takes (source_dir, target_dir)."""

import csv
import gzip
from datetime import date
from decimal import Decimal
from functools import partial

MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC"
FIXED_WIDTH = {
    "billing_tin", "bill_type_code", "drg_code", "hcpcs_code", "ndc_code", "place_of_service_code",
    "rendering_specialty_code", "revenue_center_code", "specialty_code",
}  # fmt: skip


def as_us_spreadsheet(source_dir, target_dir):
    """1/5/2006, $1,234.50 and ($12.00), lost leading zeros, a byte-order mark, CRLF."""
    _resave(
        source_dir,
        target_dir,
        write_date=lambda day: f"{day.month}/{day.day}/{day.year}",
        write_amount=lambda amount: f"(${-amount:,f})" if amount < 0 else f"${amount:,f}",
        write_code=_without_zeros,
        encoding="utf-8-sig",
    )


def as_european_csv(source_dir, target_dir):
    """Semicolons, 05/01/2006 for 5 January, 1.234,50, Windows-1252."""
    _resave(
        source_dir,
        target_dir,
        write_date=lambda day: f"{day:%d/%m/%Y}",
        write_amount=lambda amount: f"{amount:,f}".translate(str.maketrans(",.", ".,")),
        delimiter=";",
        encoding="cp1252",
    )


def as_sas_export(source_dir, target_dir):
    """UTF-16, tabs, 05JAN2006, upper-case headings."""
    _resave(
        source_dir,
        target_dir,
        write_date=lambda day: f"{day.day:02}{MONTHS.split()[day.month - 1]}{day.year}",
        write_heading=str.upper,
        delimiter="\t",
        encoding="utf-16",
    )


def _without_zeros(column, code):
    """Drops only the zeros that rule C1 can restore: diagnosis 042 becomes 42, but 0389 would become another code."""
    if not code.isdigit():
        return code
    number = str(int(code))
    is_restorable = (
        column in FIXED_WIDTH
        or (column.startswith("diagnosis_code") and len(code) == 3)
        or (column.startswith("procedure_code") and len(code) == 4 and len(number) <= 2)
    )
    return number if is_restorable else code


def _resave(
    source_dir, target_dir, *, write_date, encoding, write_amount=str, write_code=None, write_heading=str, delimiter=","
):
    def writer_for(name):
        if name.endswith("_date"):
            return lambda text: write_date(date.fromisoformat(text))
        if name.endswith("_amount") or name == "per_diem":
            return lambda text: write_amount(Decimal(text))
        return partial(write_code, name) if write_code else str

    target_dir.mkdir(parents=True, exist_ok=True)
    for path in sorted(source_dir.glob("*.csv*")):
        with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8", newline="") as source:
            header, *rows = csv.reader(source)
        writers = [writer_for(name) for name in header]
        with (target_dir / path.name.removesuffix(".gz")).open("w", encoding=encoding, newline="") as target:
            output = csv.writer(target, delimiter=delimiter)
            output.writerow(map(write_heading, header))
            output.writerows([text and write(text) for write, text in zip(writers, row, strict=True)] for row in rows)
