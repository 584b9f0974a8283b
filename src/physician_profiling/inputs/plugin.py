"""The dbt-duckdb plugin: gives the macro `prepare_input` a SQL function that runs the reader."""

import json
import os
import re
from pathlib import Path
from typing import Any

import duckdb
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt_common.exceptions import DbtRuntimeError

from physician_profiling.database import why_not_opened
from physician_profiling.errors import UserError
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.reader import read_input
from physician_profiling.project import project_dir


class Plugin(BasePlugin):
    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        # Here, because profiles.yml cannot leave a setting out when its variable is unset.
        if limit := os.environ.get("PROFILING_MEMORY_LIMIT"):
            if not re.fullmatch(r"\d+(\.\d+)? ?[KMGT]i?B", limit, re.IGNORECASE):
                raise DbtRuntimeError(f'PROFILING_MEMORY_LIMIT is "{limit}". Allowed: a size such as 4GB or 500MB.')
            config["memory_limit"] = limit
        # dbt opens the file next, and would answer a lock with a traceback.
        try:
            duckdb.connect(creds.path, config=config).close()
        except duckdb.IOException as error:
            raise DbtRuntimeError(why_not_opened(Path(creds.path), error)) from None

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
