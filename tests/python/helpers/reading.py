"""Runs the file reader without dbt."""

import duckdb
import pytest

from physician_profiling.errors import UserError
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.reader import read_input

SCHEMA = "main_profiling_input"
ELIGIBILITY = "person_id,enrollment_start_date\nP1,2006-01-01\n"
CLAIM = {
    "claim_id": "C1",
    "claim_line_number": "1",
    "person_id": "P1",
    "claim_type": "professional",
    "claim_start_date": "2006-01-05",
    "paid_amount": "80.50",
}


def claims_csv(delimiter=",", **columns):
    """A medical_claim file with these lists of values, and CLAIM's for the other required columns."""
    count = max(map(len, columns.values()), default=1)
    table = {name: [value] * count for name, value in CLAIM.items()} | columns
    rows = [table, *zip(*table.values(), strict=True)]
    return "".join(delimiter.join(_quoted(value, delimiter) for value in row) + "\n" for row in rows)


def _quoted(value, delimiter):
    return '"' + value.replace('"', '""') + '"' if delimiter in value or '"' in value else value


def write(folder, files):
    """Writes {name: text or bytes}, and a one-row file for each required table that has none."""
    defaults = {"eligibility": ELIGIBILITY, "medical_claim": claims_csv()}
    absent = {f"{table}.csv": text for table, text in defaults.items() if not any(table in name for name in files)}
    return write_only(folder, absent | files)


def write_only(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def read(folder, connection=None, **options):
    """A connection in which the input tables can be named without a schema."""
    if connection is None:
        connection = duckdb.connect()
        connection.execute("attach ':memory:' as profiling; use profiling")  # The name that compiled models use.
    read_input(connection, folder, SCHEMA, Options(**options))
    connection.execute(f"use {SCHEMA}")
    return connection


def refusal(folder, connection=None, **options):
    with pytest.raises(UserError) as error:
        read(folder, connection, **options)
    return str(error.value)


def rows(connection, sql):
    return connection.execute(sql).fetchall()


def notes(connection):
    found = rows(connection, "select check_name, severity, row_count from input_notes")
    return {name: (severity, count) for name, severity, count in found}
