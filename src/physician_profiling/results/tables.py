"""The marts as whole tables, for writing to files."""

from collections.abc import Sequence
from dataclasses import dataclass

from physician_profiling.errors import UserError
from physician_profiling.results.marts import Column, Marts
from physician_profiling.sql import quoted

# Patients' names and phones leave the database only when someone asks for them.
ONLY_WHEN_NAMED = {"person_names"}


@dataclass(frozen=True)
class Table:
    name: str
    columns: list[Column]
    row_count: int

    @property
    def header(self) -> list[str]:
        return [column.name for column in self.columns]

    def sorted_query(self, columns: Sequence[str] = ("*",)) -> str:
        """Sorted by every column, so that the same marts give the same bytes."""
        return f"select {', '.join(columns)} from {quoted(self.name)} order by all nulls last"


def read_tables(marts: Marts, wanted: Sequence[str] = ()) -> list[Table]:
    """Those that are named, or else all but the table of patients' names."""
    names = marts.table_names()
    if unknown := [name for name in wanted if name not in names]:
        raise UserError(f"There is no table {unknown[0]}. The tables are: {', '.join(names)}.")
    chosen = set(wanted) or set(names) - ONLY_WHEN_NAMED
    return [Table(name, marts.columns(name), count_rows(marts, name)) for name in names if name in chosen]


def count_rows(marts: Marts, table: str, condition: str = "true") -> int:
    (count,) = marts.values(int, f"select count(*) from {quoted(table)} where {condition}")
    return count
