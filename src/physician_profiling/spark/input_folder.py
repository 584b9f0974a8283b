"""Finds the standard tables in a folder on any file system that Spark can reach."""

import os
import re
from pathlib import Path
from typing import Any

from physician_profiling import privacy
from physician_profiling.errors import UserError
from physician_profiling.inputs.finding.assignment_reports import is_in_report
from physician_profiling.inputs.finding.files import is_document_name, list_paths
from physician_profiling.inputs.finding.patient_lists import is_named_as_list
from physician_profiling.inputs.finding.strangers import DATA_SUFFIXES
from physician_profiling.inputs.layouts import PATIENT_LIST
from physician_profiling.output_folder import MARKERS

# On Spark nothing looks inside a file, so text and JSON pass for notes only under these names.
NOTES = re.compile(r"(readme|license|notice|changelog|manifest).*", re.IGNORECASE)
GLOB_CHARACTER = re.compile(r"[\\*?\[\]{}]")


def find_tables(session: Any, folder: str, table_names: list[str]) -> dict[str, dict[str, str]]:
    """{table: {name, sql}}: the Parquet file or folder named for each table, and how a from clause reads it.

    A patient list is passed over, in whatever form, unless its table is among the names.
    """
    path = session._jvm.org.apache.hadoop.fs.Path(os.path.expanduser(folder))
    file_system = path.getFileSystem(session._jsc.hadoopConfiguration())
    if not file_system.isDirectory(path):
        raise UserError(f"input_dir must be a folder, and {folder} is not one.")

    found: dict[str, dict[str, str]] = {}
    problems = []
    if local := local_folder(session, folder):
        # Hadoop lists no broken link.
        broken = [path.relative_to(local) for path in list_paths(local) if not path.exists()]
        if PATIENT_LIST not in table_names:
            broken = [path for path in broken if not _is_list_name(path.as_posix())]
        problems += [f"{path} is a broken link. Fix it or move it out of input_dir." for path in broken]
    for entry in sorted(_visible_entries(file_system, path), key=lambda entry: entry.getPath().getName()):
        name = entry.getPath().getName()
        table = name.lower().removesuffix(".parquet")
        if _is_our_output(file_system, entry) or (PATIENT_LIST not in table_names and _is_patient_list(entry)):
            continue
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


def find_patient_lists(session: Any, folder: str) -> list[str]:
    path = session._jvm.org.apache.hadoop.fs.Path(os.path.expanduser(folder))
    entries = _visible_entries(path.getFileSystem(session._jsc.hadoopConfiguration()), path)
    return sorted(entry.getPath().getName() for entry in entries if _is_patient_list(entry))


def local_folder(session: Any, folder: str) -> Path | None:
    """The folder, if it is on this machine's own file system."""
    path = session._jvm.org.apache.hadoop.fs.Path(os.path.expanduser(folder))
    address = path.getFileSystem(session._jsc.hadoopConfiguration()).makeQualified(path).toUri()
    return Path(address.getPath()) if address.getScheme() == "file" else None


def protect_warehouse(session: Any, folder: str) -> None:
    """Closes local tables to whoever cannot read local input. A cluster's permissions are its own."""
    source, tables = local_folder(session, folder), local_folder(session, session.conf.get("spark.sql.warehouse.dir"))
    if source and tables:
        tables.mkdir(parents=True, exist_ok=True)
        data = [path for path in list_paths(source) if not is_document_name(path.name)]
        privacy.close([tables], privacy.closed_to(data, tables))


def _visible_entries(file_system: Any, path: Any) -> list[Any]:
    entries = file_system.listStatus(path)
    return [entry for entry in entries if not entry.getPath().getName().startswith((".", "_", "~$"))]


def _is_patient_list(entry: Any) -> bool:
    """A folder is judged by the path that a file in it would have."""
    name = entry.getPath().getName()
    return _is_list_name(f"{name}/part" if entry.isDirectory() else name)


def _is_list_name(name: str) -> bool:
    return is_named_as_list(name) or (is_in_report(name) and not is_document_name(name))


def _is_our_output(file_system: Any, entry: Any) -> bool:
    """An export or a report, by its marker."""
    return entry.isDirectory() and any(
        file_system.exists(entry.getPath().suffix(f"/{name}")) for name in MARKERS.values()
    )


def _holds_data(file_system: Any, entry: Any) -> bool:
    if _is_our_output(file_system, entry):
        return False
    if entry.isDirectory():
        return any(_holds_data(file_system, inner) for inner in _visible_entries(file_system, entry.getPath()))
    name = entry.getPath().getName()
    is_document = is_document_name(name) and not name.lower().endswith(".json")
    is_marker = entry.getLen() == 0 and not DATA_SUFFIXES.search(name.lower())
    return not (is_document or is_marker or NOTES.fullmatch(name))
