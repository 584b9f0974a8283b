"""Read-only access to the marts of one complete run."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

import duckdb

from physician_profiling.environment import database_path, memory_limit
from physician_profiling.errors import UserError
from physician_profiling.scratch import scratch_folder
from physician_profiling.sql import literal, quoted

Row = SimpleNamespace

BUILD = "Run `physician-profiling build`"
EARLIER_RESULTS = "The last build is not complete. These are the earlier results, of the complete run before it."
# A database of an earlier release does not record what was no variable then.
ONCE_FIXED = {"cad_identification_months": "12", "gem_min_patients": "10"}
SHARED_MARTS = ("input_quality", "rating_coverage", "run_parameters", "provider_names", "group_names", "person_aliases")


class Marts:
    """Queries name the marts without a schema."""

    def __init__(self, connection: duckdb.DuckDBPyConnection, path: Path) -> None:
        self.connection, self.path = connection, path
        self._relations = connection.execute(
            "select table_schema, table_name from information_schema.tables"
        ).fetchall()
        self._schema = self._find_schema(path)
        # In another dbt project the marts are in X_profiling; in this one, in X.
        self._seed_schema = self._schema.removesuffix("_profiling") + "_profiling_codes"
        (status,) = self.rows(f"select is_complete, last_run, message from {quoted(self._schema)}.run_status")
        self.warning: str | None = status.message if status.last_run == "failed" else None
        if not status.is_complete:
            self._schema += "_profiling_kept"
            if (self._schema, "run_parameters") not in self._relations:
                raise UserError(f"{path} holds no complete run. {status.message}")
            self.warning = EARLIER_RESULTS
        connection.execute(f"use {quoted(self._schema)}")
        self.parameters = ONCE_FIXED | {row.name: row.value for row in self.rows("from run_parameters")}
        self.has_gem = self.parameters["gem_enabled"].lower() == "true"
        self.has_cad = self.parameters["cad_enabled"].lower() == "true"

    def rows(self, sql: str, *parameters: object) -> list[Row]:
        cursor = self.connection.execute(sql, parameters)
        names = [column[0] for column in cursor.description]
        return [Row(**dict(zip(names, values, strict=True))) for values in cursor.fetchall()]

    def table_names(self) -> list[str]:
        """The marts, less any that an earlier run left of a method that is now off."""
        prefixes = ("gem_",) * self.has_gem + ("cad_",) * self.has_cad
        return sorted(
            name
            for schema, name in self._relations
            if schema == self._schema and "__dbt_" not in name and (name.startswith(prefixes) or name in SHARED_MARTS)
        )

    def has(self, table: str, column: str | None = None) -> bool:
        """A method may be off, and a database of an earlier release lacks what was added since."""
        return table in self.table_names() and (column is None or column in self.connection.table(table).columns)

    def rows_if_built(self, table: str, sql: str | None = None, *parameters: object) -> list[Row]:
        return self.rows(sql or f"from {table}", *parameters) if self.has(table) else []

    def provider_names(self) -> dict[str, str]:
        return {row.provider_id: row.provider_name for row in self.rows_if_built("provider_names")}

    def group_names(self) -> dict[str, str]:
        return {row.tin: row.group_name for row in self.rows_if_built("group_names")}

    def specialty_names(self) -> dict[str, str]:
        return self._names("claims__specialties", "specialty_code, specialty_name")

    def measure_names(self) -> dict[int, str]:
        return self._names("gem__measures", "measure_id, measure_name")

    def measure_remedies(self) -> dict[int, str]:
        return self._names("gem__measure_definitions", "measure_id, what_would_meet_it")

    def betos_codes(self) -> dict[str, str]:
        return self._names("claims__service_categories", "hcpcs_code, betos_code")

    def drug_lists(self) -> dict[str, str]:
        return self._names("cad__drug_ingredients", "ingredient, drug_list")

    def _names(self, seed: str, columns: str) -> dict:
        if (self._seed_schema, seed) not in self._relations:
            return {}
        return dict(self.connection.execute(f"select {columns} from {quoted(self._seed_schema)}.{seed}").fetchall())

    def _find_schema(self, path: Path) -> str:
        schemas = sorted(schema for schema, name in self._relations if name == "run_status")
        if not schemas:
            raise UserError(f"{path} holds no results. {BUILD}, or set PROFILING_DB to the database that does.")
        if len(schemas) > 1 and "main" not in schemas:
            raise UserError(f"{path} holds results in several schemas ({', '.join(schemas)}). Keep one to a file.")
        return "main" if "main" in schemas else schemas[0]


@contextmanager
def open_marts() -> Iterator[Marts]:
    """The marts in $PROFILING_DB. The read lock keeps a build from changing them meanwhile."""
    path = Path(database_path())
    with scratch_folder() as scratch, _connect(path) as connection:
        # By default DuckDB would spill beside the database, where nothing would remove it after a kill.
        connection.execute(f"set temp_directory = {literal(str(scratch / 'spill'))}")
        try:
            marts = Marts(connection, path)
            if marts.warning:
                print(f"Note: {marts.warning}", file=sys.stderr)
            yield marts
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise UserError(
                f"{path} lacks a table or column that this version reads ({_first_line(error)}). {BUILD} again."
            ) from error
        except (duckdb.IOException, duckdb.OutOfMemoryException) as error:
            raise UserError(_first_line(error)) from error


def _connect(path: Path) -> duckdb.DuckDBPyConnection:
    if not path.is_file():
        raise UserError(f"There is no database at {path}. {BUILD} first, or set PROFILING_DB to the file that it made.")
    try:
        connection = duckdb.connect(path.resolve(), read_only=True, config={**memory_limit()})
    except duckdb.Error as error:
        raise UserError(why_not_opened(path, error)) from error
    connection.execute("set enable_progress_bar = false")
    return connection


def why_not_opened(path: Path, error: duckdb.Error) -> str:
    if "lock" in str(error).replace(str(path.resolve()), "").lower().split():
        return f"{path} is locked by another program. Wait for the build to end, or close that program."
    return f"{path} cannot be read as a DuckDB database ({_first_line(error)})."


def _first_line(error: Exception) -> str:
    return str(error).splitlines()[0]
