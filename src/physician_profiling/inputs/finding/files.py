"""Lists a folder's files and reads their headings."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb

from physician_profiling.errors import UserError
from physician_profiling.inputs.findings import FileError, printable
from physician_profiling.inputs.formats import delimited, workbooks
from physician_profiling.sql import path_list

MAX_FILES = 20_000
UNSUPPORTED = {
    b"PK\x03\x04": "a zip archive. Unzip it",
    b"\xd0\xcf\x11\xe0": "an old or encrypted Excel workbook. Save it as .xlsx or CSV",
    b"BZh9": "compressed with bzip2. Unpack it, or use gzip",
    b"\xfd7zX": "compressed with xz. Unpack it, or use gzip",
    b"\x28\xb5\x2f\xfd": "compressed with zstd. Unpack it, or use gzip",
}


@dataclass
class InputFile:
    name: str
    """Relative to the input folder; for a workbook, with the sheet's title."""
    path: Path
    headings: list[str] = field(default_factory=list)
    dialect: delimited.Dialect | None = None
    """None for Parquet, which has types instead."""
    types: list[str] = field(default_factory=list)
    time_zones: dict[str, str] = field(default_factory=dict)
    """By heading, the zone in which a Parquet timestamp was written."""
    fault: str | None = None
    workbook: str | None = None
    is_surely_data: bool = False


def list_files(folder: Path) -> list[Path]:
    """Every file at any depth, less hidden ones, Spark's markers and Excel's lock files."""

    def refuse(error: OSError) -> None:
        raise UserError(f"The folder {error.filename} cannot be read: {error.strerror}.")

    paths: list[Path] = []
    visited = set()
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        if (real := os.path.realpath(parent)) in visited:
            folders.clear()
            continue
        visited.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX", "_temporary")))
        paths += [Path(parent, name) for name in names if not name.startswith((".", "~$", "_SUCCESS"))]
        if len(paths) > MAX_FILES:
            raise UserError(f"{folder} holds more than {MAX_FILES:,} files, which is the limit.")
    return sorted(paths)


def open_file(
    connection: duckdb.DuckDBPyConnection, path: Path, name: str, encoding: str, scratch: Path
) -> Iterator[InputFile]:
    """The file, or each sheet of a workbook. Its first bytes tell its format, whatever its extension."""
    file = InputFile(name, path, is_surely_data=path.suffix.lower() == ".parquet")
    try:
        if not name.isprintable():
            file.name = printable(name)
            raise FileError("has a name with characters that cannot be printed. Rename it.")
        if not path.is_file():
            raise FileError("is a broken link, or not a regular file.")
        with path.open("rb") as stream:
            magic = stream.read(4)
        if magic == b"PAR1" or file.is_surely_data:
            _describe_parquet(connection, file)
        elif path.suffix.lower() in (".xlsx", ".xlsm"):
            for title, copy in workbooks.sheets_as_csv(path, scratch):
                for sheet in open_file(connection, copy, f"{name}[{title}]", encoding, scratch):
                    yield replace(sheet, workbook=name)
            return
        elif magic in UNSUPPORTED:
            raise FileError(f"is {UNSUPPORTED[magic]}.")
        elif not magic:
            raise FileError("is empty: it has not even a header.")
        else:
            file.dialect, file.headings = delimited.sniff(path, magic[:2] == b"\x1f\x8b", encoding)
        if len(file.headings) > delimited.MAX_COLUMNS:
            file.is_surely_data = True
            raise FileError(f"has {len(file.headings):,} columns; the limit is {delimited.MAX_COLUMNS:,}.")
    except FileError as error:
        file.fault = str(error)
    except OSError as error:
        file.fault = f"cannot be read: {error.strerror}."
    yield file


def _describe_parquet(connection: duckdb.DuckDBPyConnection, file: InputFile) -> None:
    try:
        columns = connection.execute(f"describe from read_parquet({path_list([file.path])}, hive_partitioning = false)")
    except duckdb.Error as error:
        raise FileError("is not a readable Parquet file: it is damaged, incomplete or of another format.") from error
    for heading, sql_type, *_ in columns.fetchall():
        file.headings.append(heading)
        file.types.append(sql_type)
    if "TIMESTAMP WITH TIME ZONE" in file.types:
        import pyarrow.parquet as pq

        # Parquet itself holds only UTC. Arrow's writers keep the zone in metadata, which DuckDB does not read.
        zones = {field.name: getattr(field.type, "tz", None) for field in pq.read_schema(file.path)}
        file.time_zones = {heading: zone for heading, zone in zones.items() if zone and zone != "UTC"}
