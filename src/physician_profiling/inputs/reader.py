"""Reads a folder into a schema: one typed view for each input table, and an account of what was read."""

import codecs
from dataclasses import astuple
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from physician_profiling.errors import UserError
from physician_profiling.inputs.finding.files import list_files, open_file
from physician_profiling.inputs.finding.recognition import TableFile, recognize
from physician_profiling.inputs.findings import Findings, Note
from physician_profiling.inputs.layouts import tables
from physician_profiling.inputs.loading.from_delimited import delimited_parts
from physician_profiling.inputs.loading.from_parquet import parquet_parts
from physician_profiling.inputs.loading.parts import Part
from physician_profiling.inputs.loading.store import Store, open_store
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.values.conversion import Converter

# Past this much text, the top of each file is checked first, so that most errors still come within seconds.
PREVIEW_ABOVE_BYTES = 100_000_000
PREVIEW_ROWS = 20_000


def read_input(connection: duckdb.DuckDBPyConnection, folder: Path, schema: str, options: Options) -> None:
    """Raises one UserError that lists every problem, in which case the schema is as it was."""
    folder = folder.expanduser().absolute()
    if not folder.is_dir():
        raise UserError(
            f"input_dir must be a folder, and {folder} {'is a file' if folder.exists() else 'does not exist'}."
        )
    _check_encoding(options.encoding)
    findings = Findings()
    with TemporaryDirectory(prefix="physician_profiling_") as scratch_name:
        scratch = Path(scratch_name)
        files = [
            file
            for path in list_files(folder)
            for file in open_file(connection, path, path.relative_to(folder).as_posix(), options.encoding, scratch)
        ]
        layout, matches = recognize(files, options, findings)

        if sum(match.file.path.stat().st_size for match in matches if match.file.dialect) > PREVIEW_ABOVE_BYTES:
            with open_store(connection, schema, scratch) as store:
                preview = Findings(errors=list(findings.errors))
                _table_views(store, [match for match in matches if match.file.dialect], options, preview, PREVIEW_ROWS)
                preview.raise_errors(f" in the first {PREVIEW_ROWS:,} rows of its files")

        with open_store(connection, schema, scratch) as store:
            views = _table_views(store, matches, options, findings)
            findings.raise_errors()
            store.publish(views | _account_views(store, layout, matches, findings))


def _check_encoding(encoding: str) -> None:
    try:
        if encoding != "auto":
            "".encode(codecs.lookup(encoding).name)
    except LookupError:
        raise UserError(f'input_encoding is "{encoding}". Allowed: auto, or a name such as cp1252 or utf-16.') from None


def _table_views(
    store: Store, matches: list[TableFile], options: Options, findings: Findings, row_limit: int | None = None
) -> dict[str, str]:
    parts = [
        *parquet_parts(store.connection, [match for match in matches if not match.file.dialect], findings),
        *delimited_parts(store, [match for match in matches if match.file.dialect], findings, row_limit),
    ]
    _note_empty_tables(parts, findings)
    converter = Converter(store, parts, options)
    return {name: converter.query(table) for name, table in tables().items()}


def _note_empty_tables(parts: list[Part], findings: Findings) -> None:
    filled = {part.table.feeds for part in parts if part.has("true")}
    for name in sorted({part.table.feeds for part in parts} - filled):
        findings.notes.append(Note("no_rows", "warning", name, None, 0, f"The files for {name} have no rows."))


def _account_views(store: Store, layout: str, matches: list[TableFile], findings: Findings) -> dict[str, str]:
    files = [(match.file.name, match.table.feeds, layout) for match in matches]
    columns = {
        (match.table.feeds, supplied)
        for match in matches
        for supplied, needed in match.table.supplies.items()
        if needed in match.columns
    }
    stored = {
        "input_files": store.new_table("source_file string, table_name string, input_layout string", files),
        "input_columns": store.new_table("table_name string, column_name string", sorted(columns)),
        "input_notes": store.new_table(
            "check_name string, severity string, table_name string, source_file string, "
            "row_count bigint, message string",
            [astuple(note) for note in findings.notes],
        ),
    }
    return {name: f"select * from {table}" for name, table in stored.items()}
