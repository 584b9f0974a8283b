"""A part is one or more files of a table with the same columns, as a relation that can be questioned."""

import re
from dataclasses import dataclass, field

import duckdb

from physician_profiling.inputs.findings import Findings, Note, counted
from physician_profiling.inputs.layouts import Column, Table


@dataclass(frozen=True)
class Statistics:
    """What Parquet footers promise about a column."""

    has_nulls: bool
    is_all_null: bool
    minimum: str | None
    maximum: str | None


@dataclass
class Part:
    connection: duckdb.DuckDBPyConnection
    findings: Findings
    table: Table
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

    def has(self, condition: str) -> bool:
        return bool(self.connection.execute(f"select 1 from {self.relation} where {condition} limit 1").fetchall())

    def refuse(self, column: Column, condition: str, complaint: str) -> bool:
        """Reports an error for each file with rows that meet the condition."""
        hits = self._hits(column, condition)
        for file, count, example in hits:
            self.findings.errors.append(f"{file}, column {column.name}: {counted(count, 'row')}{example} {complaint}")
        return bool(hits)

    def note(self, column: Column, condition: str, check_name: str, severity: str, remark: str) -> bool:
        hits = self._hits(column, condition)
        for file, count, _ in hits:
            message = f"{file}, column {column.name}: {counted(count, 'row')} {remark}"
            self.findings.notes.append(Note(check_name, severity, self.table.feeds, file, count, message))
        return bool(hits)

    def _hits(self, column: Column, condition: str) -> list[tuple[str, int, str]]:
        rows = self.connection.execute(
            f"select source_file, count(*), min(cast({column.name} as varchar)) "
            f"from {self.relation} where {condition} group by 1 order by 1"
        ).fetchall()
        return [(file, count, self._example(column, value) if value else "") for file, count, value in rows]

    def _example(self, column: Column, value: str) -> str:
        """The value, or only its shape if it is a person id or birth date, even one in the wrong column."""
        private = [f"cast({other.name} as varchar)" for other in self.columns if other.is_private]
        query = f"select 1 from {self.relation} where ? in ({', '.join(private)}) limit 1"
        if column.is_private or (private and self.connection.execute(query, [value]).fetchall()):
            shape = re.sub(r"\d", "9", re.sub(r"(?!E\+)[^\W\d]", "A", value[:40]))
            return f' (one is shaped like "{shape}")'
        # A long value may be several cells run together by a stray quotation mark.
        is_run_together = re.search(r"\n|([,;|\t].*){3}", value) or len(value) > 40
        return "" if is_run_together else f' (such as "{value}")'
