"""Writes the marts as CSV files, Parquet files or one workbook, with their dictionary.

Nothing is hidden. Every mart is written except person_names, which has patients' names and must be asked for by name.
Rows are sorted by every column from the left, so the same marts always give the same bytes.

- CSV: one UTF-8 file per mart. Text is quoted, and null is empty. Text that a spreadsheet would run as a formula gets
  an apostrophe in front. Leading zeros are in the file, but Excel drops them when it opens the file.
- Parquet: one file per mart, with its types and its text unchanged.
- Workbook: one sheet per mart, with text in text cells, so that formulas do not run and leading zeros are kept. The
  sheets `contents` and `columns` take the place of dictionary.csv. Money is rounded to the cent, except for unit
  prices, coefficients and columns that hold money in only some rows. A mart that is too long for one sheet continues
  on further sheets, and a value that is too long for a cell stops the export. A workbook takes over ten times as long
  to write as the other formats.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from itertools import islice
from pathlib import Path

import duckdb
import xlsxwriter
from tqdm import tqdm
from xlsxwriter.exceptions import XlsxFileError
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from physician_profiling.dictionary import Definitions, definitions_of, write_dictionary
from physician_profiling.errors import UserError
from physician_profiling.output_folder import replacing
from physician_profiling.results.marts import Marts
from physician_profiling.results.tables import Table, count_rows, read_tables
from physician_profiling.sql import quoted

WORKBOOK = "physician_profiling.xlsx"
DICTIONARY = "dictionary.csv"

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
    chosen = read_tables(marts, tables)
    rows = {table.name: table.row_count for table in chosen}
    write = {"csv": _write_csv, "parquet": _write_parquet, "xlsx": _write_workbook}[file_format]
    with (
        replacing(out, "export", private_as=marts.path) as folder,
        tqdm(total=sum(rows.values()), unit=" rows", unit_scale=True, delay=3, mininterval=1) as progress,
    ):
        # A workbook has the dictionary in its own sheets.
        if file_format != "xlsx":
            write_dictionary(chosen, folder / DICTIONARY)
        return Exported(rows, write(marts, chosen, folder, progress))


def _write_parquet(marts: Marts, tables: list[Table], folder: Path, progress: tqdm) -> list[str]:
    for table in tables:
        path = folder / f"{table.name}.parquet"
        marts.connection.sql(table.sorted_query()).write_parquet(str(path), compression="zstd")
        progress.update(table.row_count)
    return []


def _write_csv(marts: Marts, tables: list[Table], folder: Path, progress: tqdm) -> list[str]:
    notes = []
    for table in tables:
        columns, text_columns = [], []
        for column in table.columns:
            value = name = quoted(column.name)
            if column.data_type == "VARCHAR":
                text_columns.append(name)
                is_formula = f"regexp_matches({name}, '{FORMULA_START}')"
                if found := count_rows(marts, table.name, is_formula):
                    value = f"if({is_formula}, '''' || {name}, {name})"
                    notes.append(
                        f"{table.name}.{column.name}: an apostrophe was put before {found:,} of the values, because a "
                        "spreadsheet would run them as formulas. The parquet and xlsx formats keep them unchanged."
                    )
            columns.append(f"{value} as {name}")
        # Text is quoted throughout, so that a spreadsheet that splits at semicolons finds no formula inside it.
        quoting = f", force_quote ({', '.join(text_columns)})" if text_columns else ""
        marts.connection.execute(
            f"copy ({table.sorted_query(columns)}) to ? (format csv, header{quoting})",
            [str(folder / f"{table.name}.csv")],
        )
        progress.update(table.row_count)
    return notes


def _write_workbook(marts: Marts, tables: list[Table], folder: Path, progress: tqdm) -> list[str]:
    dictionary = definitions_of(table.name for table in tables)
    options = {"constant_memory": True, "use_zip64": True, "tmpdir": folder.parent, "default_date_format": "yyyy-mm-dd"}
    try:
        with xlsxwriter.Workbook(folder / WORKBOOK, options) as workbook:
            # A fixed date, so that the same marts give the same bytes.
            workbook.set_properties({"created": datetime(2000, 1, 1)})
            contents = _add_sheet(workbook, "contents", ["sheet", "table", "first_row", "rows", "definition"], width=32)
            _write_definitions(workbook, tables, dictionary)
            cents = workbook.add_format({"num_format": "#,##0.00"})
            entries = []
            for table in tables:
                definitions = dictionary[table.name]
                dollars = definitions.dollars
                values = [f"round({quoted(name)}, 2)" if name in dollars else quoted(name) for name in table.header]
                records = _fetch(marts.connection.execute(table.sorted_query(values)), progress)
                # An empty table has a sheet too.
                for start in range(0, max(table.row_count, 1), SHEET_ROWS):
                    sheet = _add_sheet(workbook, table.name, table.header, formats=dict.fromkeys(dollars, cents))
                    size = _fill_sheet(sheet, table.header, islice(records, SHEET_ROWS))
                    entries.append([sheet.name, table.name, start + 1, size, definitions.table])
            for number, entry in enumerate(entries, start=1):
                contents.write_row(number, 0, entry)
    except XlsxFileError as error:
        raise UserError(f"Cannot write the workbook: {error}") from error
    long_tables = [table.name for table in tables if table.row_count > SHEET_ROWS]
    return [f"{name} has more rows than a sheet holds, so it continues on the next sheets." for name in long_tables]


def _write_definitions(workbook: xlsxwriter.Workbook, tables: list[Table], dictionary: dict[str, Definitions]) -> None:
    header = ["table", "column", "definition"]
    sheet = _add_sheet(workbook, "columns", header, width=36)
    sheet.set_column(2, 2, 110, workbook.add_format({"text_wrap": True}))
    entries = []
    for table in tables:
        definitions = dictionary[table.name].columns
        entries += [(table.name, name, definitions.get(name)) for name in table.header]
    _fill_sheet(sheet, header, entries)


def _fetch(cursor: duckdb.DuckDBPyConnection, progress: tqdm) -> Iterator[tuple]:
    while batch := cursor.fetchmany(10_000):
        yield from batch
        progress.update(len(batch))


def _add_sheet(
    workbook: xlsxwriter.Workbook,
    table: str,
    header: list[str],
    width: int = 13,
    formats: dict[str, Format] | None = None,
) -> Worksheet:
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


def _fill_sheet(sheet: Worksheet, header: list[str], records: Iterable[tuple]) -> int:
    """Returns the number of rows below the header."""
    size = 0
    for size, record in enumerate(records, start=1):
        _write_row(sheet, size, record, header)
    sheet.autofilter(0, 0, size, len(header) - 1)
    return size


def _write_row(sheet: Worksheet, row: int, record: tuple, header: list[str]) -> None:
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
