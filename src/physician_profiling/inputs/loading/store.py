"""The schema that holds the input. What an earlier run left there stays whole until this one has passed."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from physician_profiling.sql import literal, quoted


class Store:
    def __init__(self, connection: duckdb.DuckDBPyConnection, schema: str, scratch: Path) -> None:
        self.connection, self.scratch = connection, scratch
        self.schema = quoted(schema)
        query = "select table_name from duckdb_tables() where database_name = current_database() and schema_name = ?"
        self._old_tables = [name for (name,) in connection.execute(query, [schema]).fetchall() if name[:4] == "raw_"]
        self._new_tables: list[str] = []
        query = "select 1 from duckdb_schemas() where database_name = current_database() and schema_name = ?"
        self._is_new = not connection.execute(query, [schema]).fetchall()
        connection.execute(f"create schema if not exists {self.schema}")

    def new_table(self, columns: str, rows: Sequence[Sequence[Any]] = ()) -> str:
        """Creates a table under an unused name, for views to read."""
        number = 1
        while (name := f"raw_{number}") in self._old_tables + self._new_tables:
            number += 1
        self.connection.execute(f"create table {self.schema}.{name} ({columns})")
        self._new_tables.append(name)
        if rows:
            # One string for all rows: binding them one by one takes a millisecond each.
            fields = ", ".join(f"item[{position + 1}]" for position in range(len(rows[0])))
            items = f"""unnest(from_json({literal(json.dumps(rows))}, '[["varchar"]]')) as items (item)"""
            self.connection.execute(f"insert into {self.schema}.{name} select {fields} from {items}")
        return f"{self.schema}.{name}"

    def publish(self, views: dict[str, str]) -> None:
        """Replaces the earlier input with these views, all or nothing."""
        self.connection.begin()
        try:
            for name, query in views.items():
                self.connection.execute(f"create or replace view {self.schema}.{name} as {query}")
            self._drop(self._old_tables)
        except BaseException:
            self.connection.rollback()
            raise
        self.connection.commit()
        self._new_tables, self._is_new = [], False

    def discard(self) -> None:
        self._drop(self._new_tables)
        if self._is_new:
            self.connection.execute(f"drop schema {self.schema}")

    def _drop(self, names: list[str]) -> None:
        for name in names:
            self.connection.execute(f"drop table {self.schema}.{quoted(name)}")


@contextmanager
def open_store(connection: duckdb.DuckDBPyConnection, schema: str, scratch: Path) -> Iterator[Store]:
    """Whatever has not been published by the end is removed."""
    store = Store(connection, schema, scratch)
    try:
        yield store
    finally:
        store.discard()
