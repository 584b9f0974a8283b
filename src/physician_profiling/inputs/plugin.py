"""The dbt-duckdb plugin: gives the macro `read_files` a SQL function that runs the reader."""

import atexit
import gc
import json
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt_common.exceptions import DbtRuntimeError

from physician_profiling import privacy, scratch
from physician_profiling.database import why_not_opened
from physician_profiling.environment import memory_limit
from physician_profiling.errors import UserError
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.reader import read_input
from physician_profiling.project import project_dir

# Those that this process may be using by now.
_spill_folders: set[Path] = set()


class Plugin(BasePlugin):
    def initialize(self, plugin_config: dict[str, Any]) -> None:
        # dbt makes many short-lived objects for each model, and by default Python collects after every 700.
        gc.set_threshold(100_000)
        # The parsed project lives to the end, so no collection need look at it, not even the one on exit.
        gc.freeze()
        atexit.register(gc.freeze)

    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        try:
            # Here, because profiles.yml cannot leave a setting out when its variable is unset.
            config.update(memory_limit())
            # dbt opens the file next, and would answer a lock with a traceback.
            with duckdb.connect(creds.path, config=config):
                _prepare(Path(creds.path))
        except UserError as error:
            raise DbtRuntimeError(str(error)) from None
        except duckdb.IOException as error:
            raise DbtRuntimeError(why_not_opened(Path(creds.path), error)) from None

    def configure_cursor(self, cursor: duckdb.DuckDBPyConnection) -> None:
        # Of all the plugin's methods, this one is sure to run on the main thread: dbt runs its hooks there.
        scratch.clean_up_on_termination()

    def configure_connection(self, conn: duckdb.DuckDBPyConnection) -> None:
        def read(request: str) -> str:
            """Returns what is wrong with the input; empty when nothing is."""
            arguments = json.loads(request)
            folder = Path(arguments.pop("folder") or project_dir() / "sample")
            try:
                with conn.cursor() as cursor:
                    read_input(cursor, folder, arguments.pop("schema"), Options(**arguments))
            except UserError as error:
                return str(error)
            except duckdb.OutOfMemoryException:
                return "Reading the input ran out of memory or disk. Raise PROFILING_MEMORY_LIMIT, or supply Parquet."
            return ""

        conn.create_function("physician_profiling_read_input", read, side_effects=True)


def _prepare(database: Path) -> None:
    """Removes what a killed run left. This process holds the database's lock, so no other is using it."""
    scratch.sweep()
    if not database.is_file():
        return
    scratch.sweep(database.resolve().parent)
    privacy.protect_database(database, [])
    spill = privacy.spill_folder(database.resolve())
    if spill not in _spill_folders:
        _spill_folders.add(spill)
        for path in spill.glob("duckdb_temp_*"):
            path.unlink()
        scratch.remove_on_termination(spill)
