"""Finds the standard tables in a folder on any file system that Spark can reach."""

import os
import re
from typing import Any

from physician_profiling.errors import UserError

DATA_FILE = re.compile(r".*\.(parquet|pq|csv|tsv|psv|txt|dat|gz|zst|zip|xlsx?|xlsm)", re.IGNORECASE)
GLOB_CHARACTER = re.compile(r"[\\*?\[\]{}]")


def find_tables(session: Any, folder: str, table_names: list[str]) -> dict[str, dict[str, str]]:
    """{table: {name, sql}}: the Parquet file or folder named for each table, and how a from clause reads it."""
    path = session._jvm.org.apache.hadoop.fs.Path(os.path.expanduser(folder))
    file_system = path.getFileSystem(session._jsc.hadoopConfiguration())
    if not file_system.isDirectory(path):
        raise UserError(f"input_dir must be a folder, and {folder} is not one.")

    found: dict[str, dict[str, str]] = {}
    problems = []
    for entry in sorted(_visible_entries(file_system, path), key=lambda entry: entry.getPath().getName()):
        name = entry.getPath().getName()
        table = name.lower().removesuffix(".parquet")
        if table in found:
            problems.append(f"{found[table]['name']} and {name} are both {table}. Put its files in one folder.")
        elif table in table_names:
            location = GLOB_CHARACTER.sub(r"\\\g<0>", entry.getPath().toString()).replace("`", "``")
            found[table] = {"name": name, "sql": f"parquet.`{location}`"}
        elif table.startswith(tuple(table_names)) or _holds_data(file_system, entry):
            problems.append(f"{name} would not be read. Rename it, convert it or move it out of input_dir.")
    if problems:
        rule = f"Spark reads only Parquet, as TABLE.parquet or a folder TABLE/. The tables: {', '.join(table_names)}."
        raise UserError("\n- ".join([f"The input has problems. {rule}", *problems]))
    return found


def _visible_entries(file_system: Any, path: Any) -> list[Any]:
    return [entry for entry in file_system.listStatus(path) if not entry.getPath().getName().startswith((".", "_"))]


def _holds_data(file_system: Any, entry: Any) -> bool:
    if entry.isDirectory():
        return any(_holds_data(file_system, inner) for inner in _visible_entries(file_system, entry.getPath()))
    return bool(DATA_FILE.fullmatch(entry.getPath().getName()))
