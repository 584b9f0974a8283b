"""Opens the database read-only, and turns what can go wrong with it into messages."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from physician_profiling.environment import database_path, memory_limit
from physician_profiling.errors import UserError
from physician_profiling.results.marts import BUILD, Marts, Row
from physician_profiling.scratch import scratch_folder
from physician_profiling.sql import literal

__all__ = ["Marts", "Row", "open_marts", "why_not_opened"]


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
    return f"{path} cannot be read as a DuckDB database ({_first_line(error)}). Check PROFILING_DB."


def _first_line(error: Exception) -> str:
    return str(error).splitlines()[0]
