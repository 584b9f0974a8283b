"""Copies a database's tables into an input folder, as Parquet."""

import re
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
from tqdm import tqdm

from physician_profiling.databases import sources
from physician_profiling.databases.connection import Connection, connect, explained
from physician_profiling.databases.sources import Source, SourceColumn
from physician_profiling.errors import UserError
from physician_profiling.inputs.layouts import tables as input_tables
from physician_profiling.output_folder import replacing, written_by

FILE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,99}")
UNCHANGED = "No file was changed."


@dataclass(frozen=True)
class Pulled:
    rows: dict[str, int]  # by name
    notes: list[str]


def pull(uri: str, tables: Sequence[tuple[str, str]], out: Path) -> Pulled:
    """`tables` pairs each file's name with its source, which is `[schema.]table`, quoted as in SQL."""
    names = [name for name, _ in tables]
    _check_names(names)
    earlier_files = written_by("pull", out)
    own_files = [file for file in _lookups_not_pulled(out, names) if file not in earlier_files]
    rows, notes = {}, []
    with replacing(out, "pull", keeping=own_files) as folder, connect(uri) as connection:
        # The database's grants do not follow its rows into files. A folder that is replaced keeps its own mode.
        folder.chmod(0o700)
        found = {}
        for name, written in tables:
            with explained(f"Cannot pull {name} from {written}", UNCHANGED):
                found[name] = sources.find_source(connection, written)
        with explained("Cannot read the tables", UNCHANGED):
            sources.begin_snapshot(connection, found.values())
            zone = sources.time_zone(connection)
        for name, source in found.items():
            with explained(f"Cannot pull {name} from {source.name}", UNCHANGED):
                columns = sources.read_columns(connection, source)
                rows[name] = _copy(connection, source, columns, folder / f"{name}.parquet")
            notes += _notes(name, source, columns, zone)
    gone = sorted(file for file in earlier_files if not (out / file).exists())
    notes += [f"The earlier pull's {file} was removed, since no --table names it now." for file in gone]
    notes += [f"Your own {file} was kept." for file in own_files]
    return Pulled(rows, notes)


def _check_names(names: list[str]) -> None:
    seen = set()
    for name in names:
        if not FILE_NAME.fullmatch(name):
            raise UserError(f'"{name}" cannot name a file. Use letters, digits, _ and -, as in medical_claim_2024.')
        # Some file systems do not tell capitals from small letters.
        if name.lower() in seen:
            raise UserError(f"Two tables are named {name}. Give one a suffix, as in {name}_2.")
        seen.add(name.lower())


def _lookups_not_pulled(out: Path, names: list[str]) -> list[str]:
    """The folder's files of optional tables, such as column_map.csv. Claims kept from before would count twice."""
    optional = {name for name, table in input_tables().items() if table.is_optional} - set(map(str.lower, names))
    files = [path.name for path in out.glob("*.*") if path.is_file() and path.name.lower().split(".")[0] in optional]
    return sorted(files)


def _copy(connection: Connection, source: Source, columns: list[SourceColumn], path: Path) -> int:
    """Returns the number of rows. A thread writes each batch while the next one arrives."""
    schema = pa.schema([(column.name, column.arrow_type) for column in columns])
    rows = 0
    with (
        pq.ParquetWriter(path, schema, store_decimal_as_integer=True) as file,
        ThreadPoolExecutor(1) as writer,
        closing(connection.batches(sources.query_of(source, columns))) as batches,
        tqdm(desc=path.stem, unit=" rows", unit_scale=True, delay=3, mininterval=1) as progress,
    ):

        def write(batch: pa.RecordBatch) -> None:
            file.write_table(sources.unpack(batch, columns))

        writing: Future[None] | None = None
        for batch in filter(len, batches):
            if writing:
                writing.result()
            writing = writer.submit(write, batch)
            rows += len(batch)
            progress.update(len(batch))
        if writing:
            writing.result()
    return rows


def _notes(name: str, source: Source, columns: list[SourceColumn], zone: str) -> list[str]:
    notes = []
    if zoned := [column.name for column in columns if column.had_time_zone]:
        notes.append(
            f"{name}: the times in {', '.join(zoned)} are given in the time zone {zone}, which decides their dates. "
            "If the care was given in another time zone, set PGTZ to that zone and pull again."
        )
    if source.hides_rows:
        notes.append(f"{name}: {source.name} has row-level security, so the file has only the rows that you may see.")
    return notes
