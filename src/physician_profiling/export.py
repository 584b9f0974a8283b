"""Writes the marts as CSV files, Parquet files or one workbook."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from itertools import islice
from pathlib import Path
from typing import Any

import xlsxwriter
from tqdm import tqdm
from xlsxwriter.exceptions import XlsxFileError

from physician_profiling.database import Marts
from physician_profiling.dictionary import Definitions, read_dictionary
from physician_profiling.errors import UserError
from physician_profiling.output_folder import replacing
from physician_profiling.sql import quoted

WORKBOOK = "physician_profiling.xlsx"

# Excel's limits. A sheet's first row is its header.
SHEET_ROWS = 1_048_575
SHEET_NAME_LENGTH = 31
CELL_LENGTH = 32_767
FIRST_DATE = date(1900, 3, 1)

FORMULA_START = r"^(\s*[=+\-@]|[\t\r\n])"


@dataclass(frozen=True)
class Exported:
    rows: dict[str, int]  # by table
    notes: list[str]


def export(marts: Marts, out: Path, file_format: str, tables: Sequence[str] = ()) -> Exported:
    names = marts.table_names()
    if unknown := [name for name in tables if name not in names]:
        raise UserError(f"There is no table {unknown[0]}. The tables are: {', '.join(names)}.")
    rows = {
        name: marts.rows(f"select count(*) as n from {quoted(name)}")[0].n
        for name in names
        if not tables or name in tables
    }
    write = {"csv": _write_csv, "parquet": _write_parquet, "xlsx": _write_workbook}[file_format]
    with (
        replacing(out, "export", private_as=marts.path) as folder,
        tqdm(total=sum(rows.values()), unit=" rows", unit_scale=True, delay=3, mininterval=1) as progress,
    ):
        return Exported(rows, write(marts, rows, folder, progress))


def _in_order(table: str, columns: str = "*") -> str:
    return f"select {columns} from {quoted(table)} order by all nulls last"


def _write_parquet(marts: Marts, rows: dict[str, int], folder: Path, progress: tqdm) -> list[str]:
    for table, count in rows.items():
        marts.connection.sql(_in_order(table)).write_parquet(str(folder / f"{table}.parquet"), compression="zstd")
        progress.update(count)
    return []


def _write_csv(marts: Marts, rows: dict[str, int], folder: Path, progress: tqdm) -> list[str]:
    notes = []
    for table, count in rows.items():
        columns, text_columns = [], []
        for column in marts.rows(f"describe {quoted(table)}"):
            value = name = quoted(column.column_name)
            if column.column_type == "VARCHAR":
                text_columns.append(name)
                is_formula = f"regexp_matches({name}, '{FORMULA_START}')"
                if found := marts.rows(f"select count(*) as n from {quoted(table)} where {is_formula}")[0].n:
                    value = f"if({is_formula}, '''' || {name}, {name})"
                    notes.append(
                        f"{table}.{column.column_name}: an apostrophe now precedes {found:,} of the values, "
                        "which a spreadsheet would run as formulas. Parquet and xlsx keep them as they are."
                    )
            columns.append(f"{value} as {name}")
        # Text is quoted throughout, so that a spreadsheet that splits at semicolons finds no formula inside it.
        quoting = f", force_quote ({', '.join(text_columns)})" if text_columns else ""
        marts.connection.execute(
            f"copy ({_in_order(table, ', '.join(columns))}) to ? (format csv, header{quoting})",
            [str(folder / f"{table}.csv")],
        )
        progress.update(count)
    return notes


def _write_workbook(marts: Marts, rows: dict[str, int], folder: Path, progress: tqdm) -> list[str]:
    notes = []
    options = {"constant_memory": True, "use_zip64": True, "tmpdir": folder.parent, "default_date_format": "yyyy-mm-dd"}
    try:
        with xlsxwriter.Workbook(folder / WORKBOOK, options) as workbook:
            # A fixed date, so that the same marts give the same bytes.
            workbook.set_properties({"created": datetime(2000, 1, 1)})
            contents = _add_sheet(workbook, "contents", ["sheet", "table", "first_row", "rows", "definition"], width=32)
            dictionary = {table: Definitions() for table in rows} | read_dictionary()
            _write_definitions(workbook, {table: marts.connection.table(table).columns for table in rows}, dictionary)
            cents = workbook.add_format({"num_format": "#,##0.00"})
            for table, count in rows.items():
                header, dollars = marts.connection.table(table).columns, dictionary[table].dollars
                values = [f"round({quoted(name)}, 2)" if name in dollars else quoted(name) for name in header]
                cursor = marts.connection.execute(_in_order(table, ", ".join(values)))
                records = _fetch(cursor, progress)
                for start in range(0, max(count, 1), SHEET_ROWS):
                    sheet = _add_sheet(workbook, table, header, formats=dict.fromkeys(dollars, cents))
                    for number, record in enumerate(islice(records, SHEET_ROWS), start=1):
                        _write_row(sheet, number, record, header)
                    size = min(count - start, SHEET_ROWS)
                    sheet.autofilter(0, 0, size, len(header) - 1)
                    entry = [sheet.name, table, start + 1, size, dictionary[table].table]
                    contents.write_row(len(workbook.worksheets()) - 2, 0, entry)
                if count > SHEET_ROWS:
                    notes.append(f"{table} has more rows than a sheet holds, so it continues on the next sheets.")
    except XlsxFileError as error:
        raise UserError(f"Cannot write the workbook: {error}") from error
    return notes


def _write_definitions(workbook: Any, columns: dict[str, list[str]], dictionary: dict[str, Definitions]) -> None:
    header = ["table", "column", "definition"]
    sheet = _add_sheet(workbook, "columns", header, width=36)
    sheet.set_column(2, 2, 110, workbook.add_format({"text_wrap": True}))
    entries = [(table, name, dictionary[table].columns.get(name)) for table in columns for name in columns[table]]
    for number, entry in enumerate(entries, start=1):
        _write_row(sheet, number, entry, header)
    sheet.autofilter(0, 0, len(entries), len(header) - 1)


def _fetch(cursor: Any, progress: tqdm) -> Iterator[tuple]:
    while batch := cursor.fetchmany(10_000):
        yield from batch
        progress.update(len(batch))


def _add_sheet(workbook: Any, table: str, header: list[str], width: int = 13, formats: dict | None = None) -> Any:
    name, number = table[:SHEET_NAME_LENGTH], 1
    while workbook.get_worksheet_by_name(name):
        number += 1
        suffix = f" ({number})"
        name = table[: SHEET_NAME_LENGTH - len(suffix)] + suffix
    sheet = workbook.add_worksheet(name)
    sheet.freeze_panes(1, 0)
    for column, title in enumerate(header):
        sheet.set_column(column, column, max(width, len(title) + 4), (formats or {}).get(title))
    sheet.write_row(0, 0, header, workbook.add_format({"bold": True}))
    return sheet


def _write_row(sheet: Any, row: int, record: tuple, header: list[str]) -> None:
    for column, value in enumerate(record):
        if value is None:
            continue
        if isinstance(value, str):
            if len(value) > CELL_LENGTH:
                raise UserError(
                    f"{sheet.name}.{header[column]} has a value of {len(value):,} characters, and a workbook's cell "
                    f"holds {CELL_LENGTH:,}. Use --format csv or parquet."
                )
            if value.startswith("<r>") and value.endswith("</r>"):
                # XlsxWriter would take this for its own markup. In pieces it is text.
                sheet.write_rich_string(row, column, value[0], value[1], value[2:])
            else:
                sheet.write_string(row, column, value)
        elif (isinstance(value, float) and not math.isfinite(value)) or (type(value) is date and value < FIRST_DATE):
            sheet.write_string(row, column, str(value))
        else:
            sheet.write(row, column, value)
