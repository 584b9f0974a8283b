"""PostgreSQL's side of an export: what a schema holds, and the statements that change it."""

import re
import zlib
from dataclasses import dataclass

from physician_profiling.databases.connection import Connection
from physician_profiling.errors import UserError
from physician_profiling.results.marts import Column
from physician_profiling.sql import literal, quoted

# A longer name is cut short without an error.
NAME_BYTES = 63
# By DuckDB's name, and spelled as the server reports them.
TYPES = {
    "VARCHAR": "text",
    "BOOLEAN": "boolean",
    "INTEGER": "integer",
    "BIGINT": "bigint",
    "DOUBLE": "double precision",
    "DATE": "date",
}

RELATIONS = """
    select
        relname::text,
        relkind = 'r',
        coalesce(obj_description(pg_class.oid, 'pg_class'), ''),
        (
            select min(conrelid::regclass::text) from pg_catalog.pg_constraint
            where confrelid = pg_class.oid and confdeltype in ('c', 'n', 'd')
        )
    from pg_catalog.pg_class
    inner join pg_catalog.pg_namespace on pg_namespace.oid = relnamespace
    where nspname = $1
"""
COLUMNS = """
    select attname::text, format_type(atttypid, atttypmod), coalesce(col_description(attrelid, attnum), '')
    from pg_catalog.pg_attribute
    where attrelid = to_regclass($1) and attnum > 0 and not attisdropped
    order by attnum
"""


@dataclass(frozen=True)
class Relation:
    """Anything that takes up a table's name, such as a view or an index."""

    name: str
    is_table: bool
    comment: str
    changed_by_delete: str | None
    """A table whose foreign key makes it lose rows or values when this one's rows are deleted."""


@dataclass(frozen=True)
class StoredColumn:
    name: str
    data_type: str
    comment: str


def type_of(table: str, column: Column) -> str:
    if digits := re.fullmatch(r"DECIMAL(\(\d+,\d+\))", column.data_type):
        return f"numeric{digits[1]}"
    if column.data_type not in TYPES:
        raise UserError(
            f"{table}.{column.name} has the type {column.data_type}, which cannot be exported to PostgreSQL. "
            "Export that table to files, with --out."
        )
    return TYPES[column.data_type]


class Schema:
    """All that is done between `begin` and `commit` happens together or not at all."""

    def __init__(self, connection: Connection, name: str) -> None:
        if not name.isprintable() or not 0 < len(name.encode()) <= NAME_BYTES:
            raise UserError(f"A schema's name must be 1 to {NAME_BYTES} bytes long, and all printable characters.")
        self.connection, self.name = connection, name

    def begin(self) -> None:
        self.connection.execute("begin isolation level read committed")
        # A policy that hid rows from the delete would leave them beside the new ones. This makes it an error.
        self.connection.execute("set local row_security = off")
        # Two exports at once would each keep the other's rows, so the second waits.
        key = zlib.crc32(f"physician_profiling {self.name}".encode())
        self.connection.rows(f"select pg_advisory_xact_lock({key})::text")
        # `if not exists` would need the right to create schemas even where this one exists.
        if not self.connection.rows("select 1 from pg_catalog.pg_namespace where nspname = $1", self.name):
            self.connection.execute(f"create schema {quoted(self.name)}")

    def commit(self) -> None:
        self.connection.execute("commit")

    def relations(self) -> dict[str, Relation]:
        return {row[0]: Relation(*row) for row in self.connection.rows(RELATIONS, self.name)}

    def columns(self, table: str) -> dict[str, StoredColumn]:
        return {row[0]: StoredColumn(*row) for row in self.connection.rows(COLUMNS, self._qualified(table))}

    def create_table(self, table: str, types: dict[str, str]) -> None:
        columns = ", ".join(f"{quoted(name)} {data_type}" for name, data_type in types.items())
        self.connection.execute(f"create table {self._qualified(table)} ({columns})")

    def add_column(self, table: str, column: str, data_type: str) -> None:
        self.connection.execute(f"alter table {self._qualified(table)} add column {quoted(column)} {data_type}")

    def delete_rows(self, table: str) -> None:
        """Unlike `truncate`, this lets a dashboard read the earlier rows until the commit."""
        self.connection.execute(f"delete from only {self._qualified(table)}")

    def comment_on_table(self, table: str, text: str) -> None:
        self.connection.execute(f"comment on table {self._qualified(table)} is {literal(text)}")

    def comment_on_column(self, table: str, column: str, text: str) -> None:
        self.connection.execute(f"comment on column {self._qualified(table)}.{quoted(column)} is {literal(text)}")

    def _qualified(self, table: str) -> str:
        return f"{quoted(self.name)}.{quoted(table)}"
