"""Finds the marts of one complete run in a database, and reads their rows into dataclasses.

If the last build failed, was killed or built only a part, the complete run before it is read, and `Marts.warning` says
so. Seeds are read only for names. The tables of a method that is switched off are ignored.
"""

import re
from dataclasses import dataclass, fields
from pathlib import Path
from types import SimpleNamespace
from typing import TYPE_CHECKING, TypeVar

import duckdb

from physician_profiling.errors import UserError
from physician_profiling.period import Period
from physician_profiling.project import read_seed
from physician_profiling.results.earlier_releases import ADDED_COLUMNS, ADDED_MARTS, ADDED_PARAMETERS
from physician_profiling.sql import quoted

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Result = TypeVar("Result", bound="DataclassInstance")
Value = TypeVar("Value")

# Only for users' own queries, whose columns no dataclass can know.
Row = SimpleNamespace

BUILD = "Run `physician-profiling build`"
EARLIER_RESULTS = "The last build is not complete. These are the earlier results, of the complete run before it."
SHARED_MARTS = (
    "input_quality",
    "rating_coverage",
    "run_parameters",
    "provider_names",
    "group_names",
    "group_organizations",
    "person_aliases",
    "person_names",
)


@dataclass(frozen=True)
class Column:
    name: str
    data_type: str


class Marts:
    """Queries name the marts without a schema."""

    def __init__(self, connection: duckdb.DuckDBPyConnection, path: Path) -> None:
        self.connection, self.path = connection, path
        self._relations = connection.execute(
            "select table_schema, table_name from information_schema.tables"
        ).fetchall()
        schema = self._find_schema()
        # In another dbt project the marts are in X_profiling; in this one, in X.
        self._seed_schema = schema.removesuffix("_profiling") + "_profiling_codes"
        self._schema, self.warning = self._find_complete_run(schema)
        connection.execute(f"use {quoted(self._schema)}")

        recorded = connection.execute("select name, value from run_parameters").fetchall()
        self.parameters: dict[str, str] = ADDED_PARAMETERS | dict(recorded)
        self.period = Period.of_run(self.parameters)
        self.has_gem = self.parameters["gem_enabled"].lower() == "true"
        self.has_cad = self.parameters["cad_enabled"].lower() == "true"
        methods = {"gem_": self.has_gem, "cad_": self.has_cad}
        self._prefixes_on = tuple(prefix for prefix, is_on in methods.items() if is_on)
        self._prefixes_off = tuple(prefix for prefix, is_on in methods.items() if not is_on)
        self._reader = self._cursor_with_added_columns()

    def read(self, kind: type[Result], clauses: str, *parameters: object) -> list[Result]:
        """Selects the columns that the fields of `kind` name. `clauses` is the query from its `from` on."""
        columns = ", ".join(quoted(field.name) for field in fields(kind))
        return [kind(*record) for record in self._fetch(f"select {columns} {clauses}", parameters)]

    def read_one(self, kind: type[Result], clauses: str, *parameters: object) -> Result | None:
        return next(iter(self.read(kind, clauses, *parameters)), None)

    def values(self, kind: type[Value], sql: str, *parameters: object) -> list[Value]:
        """For a query of one column, whose type is `kind`."""
        return [value for (value,) in self._fetch(sql, parameters)]

    def table_names(self) -> list[str]:
        """The marts, less any that an earlier run left of a method that is now off."""
        names = [name for schema, name in self._relations if schema == self._schema and "__dbt_" not in name]
        return sorted(name for name in names if name.startswith(self._prefixes_on) or name in SHARED_MARTS)

    def columns(self, table: str) -> list[Column]:
        """As they are stored."""
        if self._is_left_out(table):
            return []
        description = self.connection.execute(f"from {quoted(table)} limit 0").description
        return [Column(name, str(data_type)) for name, data_type, *_ in description]

    def has(self, table: str, column: str | None = None) -> bool:
        if table not in self.table_names():
            return False
        return column is None or any(each.name == column for each in self.columns(table))

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        """For users' own queries. This package uses `read`."""
        cursor = self.connection.execute(sql, parameters)
        names = [column[0] for column in cursor.description]
        return [Row(**dict(zip(names, values, strict=True))) for values in cursor.fetchall()]

    def rows_if_built(self, table: str, sql: str | None = None, *parameters: object) -> list[Row]:
        return self.rows(sql or f"from {table}", *parameters) if self.has(table) else []

    def provider_names(self) -> dict[str, str]:
        return dict(self._fetch("select provider_id, provider_name from provider_names"))

    def group_names(self) -> dict[str, str]:
        return dict(self._fetch("select tin, group_name from group_names"))

    def specialty_names(self) -> dict[str, str]:
        return dict(self._fetch_seed("claims__specialties", "specialty_code, specialty_name"))

    def measure_names(self) -> dict[int, str]:
        """Of the measures that apply under the run's rules (rule U5)."""
        listed = self._fetch_seed("gem__measure_rules", "gem_rules, measure_id")
        # A database of an earlier release lacks that seed.
        listed = listed or [(row["gem_rules"], int(row["measure_id"])) for row in read_seed("gem__measure_rules")]
        names = self._fetch_seed("gem__measures", "measure_id, measure_name")
        return {number: name for number, name in names if (self.parameters["gem_rules"], number) in listed}

    def measure_remedies(self) -> dict[int, str]:
        remedies = self._fetch_wording("gem__measures", "measure_id", "what_would_meet_it")
        return {int(measure_id): remedy for measure_id, remedy in remedies.items()}

    def code_set_titles(self) -> dict[str, str]:
        return self._fetch_wording("gem__code_sets", "code_set", "title")

    def betos_codes(self) -> dict[str, str]:
        return dict(self._fetch_seed("claims__service_categories", "hcpcs_code, betos_code"))

    def drug_lists(self) -> dict[str, str]:
        return dict(self._fetch_seed("cad__drug_ingredients", "ingredient, drug_list"))

    def _fetch(self, sql: str, parameters: tuple[object, ...] = ()) -> list[tuple]:
        tables = re.findall(r"\b(?:from|join)\s+(\w+)", sql)
        if any(self._is_left_out(table) for table in tables):
            return []
        return self._reader.execute(sql, parameters).fetchall()

    def _fetch_seed(self, seed: str, columns: str) -> list[tuple]:
        if (self._seed_schema, seed) not in self._relations:
            return []
        return self.connection.execute(f"select {columns} from {quoted(self._seed_schema)}.{seed}").fetchall()

    def _fetch_wording(self, seed: str, key: str, column: str) -> dict[str, str]:
        """A database of an earlier release lacks the seed or its column, and then today's seed gives the words."""
        try:
            stored = self._fetch_seed(seed, f"cast({key} as varchar), {column}")
        except duckdb.BinderException:
            stored = []
        return dict(stored) or {row[key]: row[column] for row in read_seed(seed)}

    def _is_left_out(self, table: str) -> bool:
        """Its method is off, or the database is older than it. Any other mart that is missing is an error."""
        is_too_new = table in ADDED_MARTS and (self._schema, table) not in self._relations
        return table.startswith(self._prefixes_off) or is_too_new

    def _cursor_with_added_columns(self) -> duckdb.DuckDBPyConnection:
        """A temporary view covers each mart that lacks a column. Only this cursor sees it, so exports are as stored."""
        ((database,),) = self.connection.execute("select current_database()").fetchall()
        schema = f"{quoted(database)}.{quoted(self._schema)}"
        cursor = self.connection.cursor()
        cursor.execute(f"use {schema}; set enable_progress_bar = false")
        for table in ADDED_COLUMNS.keys() & self.table_names():
            stored = {column.name for column in self.columns(table)}
            stand_ins = [f"{sql} as {name}" for name, sql in ADDED_COLUMNS[table].items() if name not in stored]
            if stand_ins:
                cursor.execute(f"create temp view {table} as select *, {', '.join(stand_ins)} from {schema}.{table}")
        return cursor

    def _find_schema(self) -> str:
        schemas = sorted(schema for schema, name in self._relations if name == "run_status")
        if not schemas:
            raise UserError(f"{self.path} holds no results. {BUILD}, or set PROFILING_DB to the database that does.")
        if len(schemas) > 1 and "main" not in schemas:
            raise UserError(f"{self.path} holds results in several schemas ({', '.join(schemas)}). Keep one to a file.")
        return "main" if "main" in schemas else schemas[0]

    def _find_complete_run(self, schema: str) -> tuple[str, str | None]:
        """The schema that holds it, and a warning if the last build did not succeed."""
        status = self.connection.execute(f"select is_complete, last_run, message from {quoted(schema)}.run_status")
        ((is_complete, last_run, message),) = status.fetchall()
        if is_complete:
            return schema, message if last_run == "failed" else None
        kept = f"{schema}_profiling_kept"
        if (kept, "run_parameters") not in self._relations:
            raise UserError(f"{self.path} holds no complete run. {message}")
        return kept, EARLIER_RESULTS
