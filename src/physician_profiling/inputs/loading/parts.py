"""A part is one or more files of a table with the same columns, as a relation that can be questioned."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import duckdb

from physician_profiling.errors import UserError
from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.findings import MAX_ERRORS_SHOWN, Findings, Note, some_files
from physician_profiling.inputs.layouts import Column, Table
from physician_profiling.inputs.loading.store import Store
from physician_profiling.inputs.progress import Progress
from physician_profiling.sql import literal
from physician_profiling.wording import counted

# Monthly deliveries would otherwise repeat each note for every month.
MAX_FILES_NOTED_APART = 5
# Letters with digits, or a long number: an id may be either. A wrong date that looks so is still shown.
LIKE_AN_ID = re.compile(r"(?=.*\d)(\w[\w-]{5,}|(?=.*[A-Za-z])[\w-]+)", re.ASCII)
LIKE_A_CONTACT = re.compile(r"[^\W\d_]{2}|\b\d{3}\W\d{4}\b")
LIKE_A_DATE = re.compile(r"(19|20)\d{6}|\d{4}-\d\d?-\d\d?|\d\d?-\d\d?-\d{2,4}|\d\d?-?[A-Za-z]{3}-?\d{2,4}")


@dataclass(frozen=True)
class Load:
    """What every loader works with."""

    store: Store
    findings: Findings
    progress: Progress
    encoding: str
    row_limits: dict[str, int]
    """By name, the files to be copied of which only the top is read."""

    def note(self, match: TableFile, check_name: str, severity: str, remark: str, rows: int | None = None) -> None:
        """With `rows`, the remark follows their count."""
        name, table_name = match.file.name, match.table.feeds
        if rows is None:
            note = Note(check_name, severity, table_name, name, None, f"{name}: {remark}")
        else:
            note = Note.counting(check_name, severity, table_name, name, rows, name, remark)
        self.findings.notes.append(note)


@dataclass(frozen=True)
class Statistics:
    """What is known of a column without scanning it again."""

    has_nulls: bool
    is_all_null: bool


@dataclass(eq=False)
class Part:
    connection: duckdb.DuckDBPyConnection
    findings: Findings
    table: Table
    file_names: list[str]
    relation: str
    """SQL with source_file and the columns in `types`, under our names but with the files' values."""
    types: dict[str, str]
    delimiter: str | None = None
    statistics: dict[str, Statistics] = field(default_factory=dict)
    find_row: Callable[[str, str, str | None], int | None] | None = None
    """Gives the row that has a value, by file and column. Without it, the relation has row_number."""
    all_parts: list["Part"] = field(default_factory=list, repr=False)
    """Those of every table, whose person ids no message may show."""

    @property
    def columns(self) -> list[Column]:
        """The columns that hold anything."""
        empty = {name for name, statistics in self.statistics.items() if statistics.is_all_null}
        return [self.table.columns[name] for name in self.types if name not in empty]

    def rows(self, query: str) -> list[Any]:
        try:
            return self.connection.execute(query).fetchall()
        except duckdb.Error as error:
            if self.delimiter or isinstance(error, duckdb.OutOfMemoryException | duckdb.InterruptException):
                raise
            # DuckDB's own message may quote a value.
            names = ", ".join(self.file_names[:5]) + (", ..." if len(self.file_names) > 5 else "")
            raise UserError(
                f"Parquet data is damaged, or is text that is not UTF-8, in {names}. Export it again."
            ) from error

    def has(self, condition: str) -> bool:
        return bool(self.rows(f"select 1 from {self.relation} where {condition} limit 1"))

    def refuse(self, column: Column, condition: str, complaint: str) -> bool:
        """Reports an error for each file with rows that meet the condition."""
        hits = self._hits(column, condition)
        for file, count, value in hits:
            example = self._example(column, value) if value else ""
            row = self._row_with(file, column, condition, value)
            self.findings.errors.append(
                f"{file}, column {column.name}: {counted(count, 'row')}{example} {complaint}"
                + (f" See row {row:,}." if row else "")
            )
        return bool(hits)

    def note(self, column: Column, condition: str, check_name: str, severity: str, remark: str) -> bool:
        hits: list[tuple[str | None, str, int]]
        hits = [(file, file, count) for file, count, _ in self._hits(column, condition)]
        if len(hits) > MAX_FILES_NOTED_APART:
            hits = [(None, some_files([files for _, files, _ in hits]), sum(count for *_, count in hits))]
        for file, files, count in hits:
            where = f"{files}, column {column.name}"
            self.findings.notes.append(
                Note.counting(check_name, severity, self.table.feeds, file, count, where, remark)
            )
        return bool(hits)

    def _hits(self, column: Column, condition: str) -> list[tuple[str, int, str]]:
        return self.rows(
            f"select source_file, count(*), min(cast({column.name} as varchar)) "
            f"from {self.relation} where {condition} group by 1 order by 1"
        )

    def _row_with(self, file: str, column: Column, condition: str, value: str | None) -> int | None:
        if len(self.findings.errors) >= MAX_ERRORS_SHOWN:
            return None
        if self.find_row:
            return self.find_row(file, column.name, value)
        is_example = f"cast({column.name} as varchar) = {literal(value)}" if value is not None else "true"
        where = f"source_file = {literal(file)} and ({condition}) and {is_example}"
        return self.rows(f"select min(row_number) from {self.relation} where {where}")[0][0]

    def _example(self, column: Column, value: str) -> str:
        if column.is_private or self._may_be_private(column, value):
            return f' (one is shaped like "{_shape(value[:40])}")'
        # A long value may be several cells run together by a stray quotation mark.
        is_run_together = re.search(r"\n|([,;|\t].*){3}", value) or len(value) > 40
        return "" if is_run_together else f' (such as "{value}")'

    def _may_be_private(self, column: Column, value: str) -> bool:
        """True of what looks like a person id, name, phone or birth date that has slipped into this column."""
        if any(other.kind == "contact" for other in self.columns) and LIKE_A_CONTACT.search(value):
            return True
        if LIKE_AN_ID.fullmatch(value.strip()) and not (column.sql_type == "date" and LIKE_A_DATE.fullmatch(value)):
            return True
        has_birth_dates = any(other.kind == "birth_date" for other in self.columns)
        if has_birth_dates and column.sql_type != "date" and re.search(r"(19|20)\d\d|\d/\d", value):
            return True
        # When headings are swapped, only the other tables still have the ids where they belong.
        return any(part._has_private_value_like(value) for part in self.all_parts or [self])

    def _has_private_value_like(self, value: str) -> bool:
        for column in (column for column in self.columns if column.is_private):
            text = f"trim(cast({column.name} as varchar))"
            shape = rf"regexp_replace(regexp_replace({text}, '\pL', 'A', 'g'), '\d', '9', 'g')"
            if column.sql_type != "date" and len(value) > 4 and self.has(f"{shape} = {literal(_shape(value))}"):
                return True
            if self.has(f"{text} = {literal(value.strip())}"):
                return True
        return False


def _shape(value: str) -> str:
    return re.sub(r"\d", "9", re.sub(r"(?!E\+)[^\W\d_]", "A", value))
