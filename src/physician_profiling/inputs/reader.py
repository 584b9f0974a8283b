"""Reads a folder into a schema: one typed view for each input table, and an account of what was read."""

import codecs
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import astuple, dataclass, field
from pathlib import Path

import duckdb

from physician_profiling.environment import database_path
from physician_profiling.errors import UserError
from physician_profiling.inputs import across_files, delivery_counts
from physician_profiling.inputs.finding import column_map
from physician_profiling.inputs.finding.files import InputFile, find_files
from physician_profiling.inputs.finding.headings import describe_files
from physician_profiling.inputs.finding.matching import TableFile, best_matches, match_to
from physician_profiling.inputs.finding.patient_lists import other_tables
from physician_profiling.inputs.finding.recognition import faults_of, recognize
from physician_profiling.inputs.findings import Findings, Note, printable, some_files
from physician_profiling.inputs.layouts import PATIENT_LIST, Table, known_headings, tables
from physician_profiling.inputs.loading.copying import copied_parts
from physician_profiling.inputs.loading.from_parquet import parquet_parts
from physician_profiling.inputs.loading.parts import Load, Part
from physician_profiling.inputs.loading.store import Store, open_store
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.progress import Progress
from physician_profiling.inputs.values.conversion import Converter
from physician_profiling.privacy import protect_database
from physician_profiling.scratch import scratch_folder
from physician_profiling.wording import listed

# Past this much to copy, the top of each file is checked first, so that most errors still come within seconds.
PREVIEW_ABOVE_BYTES = 100_000_000
PREVIEW_ROWS = 20_000


def read_input(connection: duckdb.DuckDBPyConnection, folder: Path, schema: str, options: Options) -> None:
    """Raises one UserError that lists every problem, in which case the schema is as it was."""
    with open_folder(connection, folder, schema, options) as reading:
        if database := _database_file(connection):
            protect_database(database, [match.file.origin for match in reading.matches])
        if bytes_to_copy(reading.matches) > PREVIEW_ABOVE_BYTES:
            reading.preview()
        reading.publish({})


@contextmanager
def open_folder(
    connection: duckdb.DuckDBPyConnection, folder: Path, schema: str, options: Options
) -> Iterator["Reading"]:
    folder = folder.expanduser().absolute()
    if not folder.is_dir():
        raise UserError(
            f"input_dir must be a folder, and {folder} {'is a file' if folder.exists() else 'does not exist'}."
        )
    _check_encoding(options.encoding)
    with scratch_folder() as scratch, Progress() as progress:
        reading = Reading(connection, schema, options, scratch, progress)
        # Under `check` the connection is to a scratch database, and the build's may lie in the folder too.
        databases = [Path(database_path())]
        if connected := _database_file(connection):
            databases.append(connected)
        reading.recognize(find_files(folder, scratch, progress, databases))
        yield reading


def _database_file(connection: duckdb.DuckDBPyConnection) -> Path | None:
    ((path,),) = connection.sql(
        "select path from duckdb_databases() where database_name = current_database()"
    ).fetchall()
    return Path(path) if path and Path(path).is_file() else None


def bytes_to_copy(matches: list[TableFile]) -> int:
    files = [match.file for match in matches if not match.file.is_parquet]
    return sum(file.unpacked_bytes or file.path.stat().st_size for file in files)


def _check_encoding(encoding: str) -> None:
    try:
        if encoding != "auto":
            "".encode(codecs.lookup(encoding).name)
    except LookupError:
        raise UserError(f'input_encoding is "{encoding}". Allowed: auto, or a name such as cp1252 or utf-16.') from None


@dataclass
class Reading:
    connection: duckdb.DuckDBPyConnection
    schema: str
    options: Options
    scratch: Path
    progress: Progress
    findings: Findings = field(default_factory=Findings)
    tables: dict[str, Table] = field(default_factory=tables)
    layout: str = "standard"
    matches: list[TableFile] = field(default_factory=list)
    rows: Counter[str] = field(default_factory=Counter)
    """By file, once published."""
    files: list[InputFile] = field(default_factory=list)
    """All that the folder has, read or not."""

    def recognize(self, files: list[InputFile]) -> None:
        self.progress.doing = "reading the headings"
        self.files = files
        if not self.options.reads_risk_columns:
            self.tables = {name: table.without_headings(table.risk_columns) for name, table in self.tables.items()}
        described = self._describe(files)
        map_rows = self._column_map(described)
        if not self.options.reads_attribution:
            map_rows = column_map.less_faults_about_lists(self.tables, map_rows)
        if not self.options.reads_risk_columns:
            map_rows = column_map.less_risk_columns(self.tables, map_rows)
        if map_rows:
            self.tables = column_map.with_own_headings(self.tables, map_rows, self.findings)
            self.findings.raise_errors()
            described = self._describe(files)
        for table in [table for table in self.tables.values() if table.dispensable]:
            described = self._give_up_faulty_columns(table, described)
        self.layout, self.matches = recognize(described, self.tables, self.options, self.findings)
        if not self.options.reads_attribution:
            map_rows = [row for row in map_rows if not self.tables[row[0]].is_patient_list]
        column_map.check_headings_exist(map_rows, self.matches, self.findings)

    def preview(self) -> None:
        copied = [match for match in self.matches if not match.file.is_parquet]
        row_limits = {match.file.name: PREVIEW_ROWS for match in copied}
        with self._load(Findings(errors=list(self.findings.errors)), row_limits) as load:
            self._views(load, copied)
            load.findings.raise_errors(f" in the first {PREVIEW_ROWS:,} rows of its files")

    def publish(self, row_limits: dict[str, int]) -> None:
        with self._load(self.findings, row_limits) as load:
            parts, views = self._views(load, self.matches)
            self.findings.raise_errors()
            self.rows = across_files.count_rows(parts)
            if not any(match.file.name in row_limits for match in self.matches if not match.table.is_optional):
                across_files.check_stated_rows(load, self.matches, self.rows)
                if self.layout == "cclf":
                    delivery_counts.check_counts(self.files, self.matches, self.rows, self.findings)
                across_files.check_partners(load, self.matches, views, self.rows)
            if PATIENT_LIST not in self.options.warehouse_tables:
                across_files.check_list_has_rows(load, self.matches, self.rows)
            across_files.note_tables(load, self.matches, self.rows)
            self.findings.raise_errors()
            self.findings.merge_warnings()
            load.store.publish(views | self._account_views(load.store))

    def _describe(self, files: list[InputFile]) -> list[InputFile]:
        return describe_files(self.connection, files, self.options.encoding, known_headings(self.tables))

    def _column_map(self, files: list[InputFile]) -> list[column_map.MapRow]:
        """It is read like any table, but first, since it decides how the others are. Its faults come with theirs."""
        matches = best_matches(files, [self.tables["column_map"]])
        maps = [match for match in matches if match and not match.missing and not match.file.fault]
        if not maps:
            return []
        with self._load(Findings(), {}) as load:
            query = self._views(load, maps)[1]["column_map"]
            load.findings.raise_errors()
            columns = "lower(table_name), lower(column_name), source_column, source_file"
            return self.connection.execute(f"select distinct {columns} from ({query}) order by all").fetchall()

    def _give_up_faulty_columns(self, table: Table, files: list[InputFile]) -> list[InputFile]:
        """Tries the files that have the table's dispensable columns, and on any fault goes on as if none had them.

        They go from every file at once, since an organization with some of its TINs would be judged wrongly.
        Returns the files that are still to be read.
        """
        having = [file for file in files if table.positions(file.headings).keys() & set(table.dispensable)]
        best = best_matches(having, other_tables(self.tables))
        matches = [match for match in best if match and match.table is table and not match.missing]
        if table.name in self.options.warehouse_tables or not (fault := self._first_fault(table, matches)):
            return files
        rest = table.without_headings(table.dispensable)
        self.tables = self.tables | {table.name: rest}
        matches = [match_to(match.file, rest) for match in matches]
        are_private = any(table.columns[name].is_private for name in table.dispensable)
        if are_private and self._first_fault(rest, [match for match in matches if not match.missing]):
            # The build stops for another column, and its message must know that the file has names to keep hidden.
            self.tables = self.tables | {table.name: table}
            return files
        noun, verb = ("column", "is") if len(table.dispensable) == 1 else ("columns", "are")
        message = f"The {noun} {listed(table.dispensable)} of {table.name} {verb} not read until this is fixed: {fault}"
        self.findings.notes.append(Note("column_not_read", "warning", table.name, None, None, printable(message)))
        useless = {match.file.name for match in matches if match.missing}
        return [file for file in files if file.name not in useless]

    def _first_fault(self, table: Table, matches: list[TableFile]) -> str | None:
        errors = faults_of(matches)
        if matches and not errors:
            with self._load(Findings(errors), {}) as load:
                try:
                    query = self._views(load, matches)[1][table.name]
                    if not errors:
                        self.connection.execute(f"select max(columns(*)) from ({query})").fetchall()
                except (UserError, duckdb.InvalidInputException, duckdb.ConversionException):
                    # DuckDB's own message may quote a value.
                    errors.append(f"{some_files([match.file.name for match in matches])}: has text that is not UTF-8.")
        return next(iter(errors), None)

    @contextmanager
    def _load(self, findings: Findings, row_limits: dict[str, int]) -> Iterator[Load]:
        with open_store(self.connection, self.schema, self.scratch) as store:
            yield Load(store, findings, self.progress, self.options.encoding, row_limits)

    def _views(self, load: Load, matches: list[TableFile]) -> tuple[list[Part], dict[str, str]]:
        parts = [
            *parquet_parts(load, [match for match in matches if match.file.is_parquet]),
            *copied_parts(load, [match for match in matches if not match.file.is_parquet]),
        ]
        self.progress.doing = "checking the values"
        for part in parts:
            part.all_parts = parts
        converter = Converter(load.store, parts, self.options)
        return parts, {name: converter.query(table) for name, table in self.tables.items()}

    def _account_views(self, store: Store) -> dict[str, str]:
        files = [(match.file.name, match.table.feeds, self.layout) for match in self.matches]
        columns = {
            (match.table.feeds, supplied)
            for match in self.matches
            for supplied, needed in match.table.supplies.items()
            if needed in match.columns or match.table.stand_ins.get(needed) in match.columns
        }
        stored = {
            "input_files": store.new_table("source_file string, table_name string, input_layout string", files),
            "input_columns": store.new_table("table_name string, column_name string", sorted(columns)),
            "input_notes": store.new_table(
                "check_name string, severity string, table_name string, source_file string, "
                "row_count bigint, message string, counts string, message_without_counts string",
                [astuple(note) for note in self.findings.notes],
            ),
        }
        return {name: f"select * from {table}" for name, table in stored.items()}
