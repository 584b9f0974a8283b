"""A part is one or more files of a table with the same columns, as a relation that can be questioned."""

import re
from dataclasses import dataclass, field
from typing import Any

import duckdb

from physician_profiling.errors import UserError
from physician_profiling.inputs.findings import Findings, Note
from physician_profiling.inputs.layouts import Column, Table
from physician_profiling.sql import literal
from physician_profiling.wording import counted


@dataclass(frozen=True)
class Statistics:
    """What is known of a column without scanning it again."""

    has_nulls: bool
    is_all_null: bool


@dataclass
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
            raise UserError(f"Parquet data is damaged, or is text that is not UTF-8, in {names}.") from error

    def has(self, condition: str) -> bool:
        return bool(self.rows(f"select 1 from {self.relation} where {condition} limit 1"))

    def refuse(self, column: Column, condition: str, complaint: str) -> bool:
        """Reports an error for each file with rows that meet the condition."""
        hits = self._hits(column, condition)
        for file, count, value in hits:
            example = self._example(column, value) if value else ""
            self.findings.errors.append(f"{file}, column {column.name}: {counted(count, 'row')}{example} {complaint}")
        return bool(hits)

    def note(self, column: Column, condition: str, check_name: str, severity: str, remark: str) -> bool:
        hits = self._hits(column, condition)
        for file, count, _ in hits:
            message = f"{file}, column {column.name}: {counted(count, 'row')} {remark}"
            self.findings.notes.append(Note(check_name, severity, self.table.feeds, file, count, message))
        return bool(hits)

    def _hits(self, column: Column, condition: str) -> list[tuple[str, int, str]]:
        return self.rows(
            f"select source_file, count(*), min(cast({column.name} as varchar)) "
            f"from {self.relation} where {condition} group by 1 order by 1"
        )

    def _example(self, column: Column, value: str) -> str:
        if column.is_private or self._may_be_private(column, value):
            return f' (one is shaped like "{_shape(value[:40])}")'
        # A long value may be several cells run together by a stray quotation mark.
        is_run_together = re.search(r"\n|([,;|\t].*){3}", value) or len(value) > 40
        return "" if is_run_together else f' (such as "{value}")'

    def _may_be_private(self, column: Column, value: str) -> bool:
        """True of what looks like a person id or birth date that has slipped into this column."""
        for other in (other for other in self.columns if other.is_private):
            text = f"cast({other.name} as varchar)"
            if other.sql_type == "date" and column.sql_type != "date" and re.search(r"(19|20)\d\d|\d/\d", value):
                return True
            shape = rf"regexp_replace(regexp_replace({text}, '\pL', 'A', 'g'), '\d', '9', 'g')"
            same_shape = other.sql_type != "date" and len(value) > 4 and self.has(f"{shape} = {literal(_shape(value))}")
            if same_shape or self.has(f"{text} = {literal(value)}"):
                return True
        return False


def _shape(value: str) -> str:
    return re.sub(r"\d", "9", re.sub(r"(?!E\+)[^\W\d_]", "A", value))
