"""The column_map table: the user's own headings for our columns."""

from collections.abc import Iterable
from dataclasses import replace
from difflib import get_close_matches

from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.findings import Findings, Note
from physician_profiling.inputs.layouts import Table, places_of, squeeze

MapRow = tuple[str, str, str, str]
"""table_name, column_name, source_column, and the file that says so."""


def with_own_headings(tables: dict[str, Table], rows: list[MapRow], findings: Findings) -> dict[str, Table]:
    """The tables, each column knowing the user's headings before its own."""
    tables = dict(tables)
    for table_name, column_name, heading, file in rows:
        if not (table := tables.get(table_name)):
            complaint = f'"{table_name}" is not an input table.{_hint(table_name, tables)}'
            findings.errors.append(f"{file}, column table_name: {complaint}")
        elif not (column := table.column_named(column_name)):
            complaint = f'"{column_name}" is not a column of {table_name}.{_hint(column_name, table.columns)}'
            findings.errors.append(f"{file}, column column_name: {complaint}")
        else:
            mapped = replace(column, mapped_headings=(*column.mapped_headings, heading))
            tables[table_name] = replace(table, columns=table.columns | {column.name: mapped})
    return tables


def less_faults_about_lists(tables: dict[str, Table], rows: list[MapRow]) -> list[MapRow]:
    """For a build that reads no patient list. The sound rows about one stay, so that its file is still recognized."""
    lists = {name: table for name, table in tables.items() if table.is_patient_list}
    return [row for row in rows if row[0] not in lists or lists[row[0]].column_named(row[1])]


def less_risk_columns(tables: dict[str, Table], rows: list[MapRow]) -> list[MapRow]:
    """For a build that computes no risk score, and so must not read those columns under the user's headings either."""
    unread = {(table.name, squeeze(name)) for table in tables.values() for name in table.risk_columns}
    return [row for row in rows if (row[0], squeeze(row[1])) not in unread]


def check_headings_exist(rows: list[MapRow], matches: list[TableFile], findings: Findings) -> None:
    """A slip in the map would otherwise lose an optional column unseen."""
    for table_name, column_name, heading, file in rows:
        of_table = [match for match in matches if match.table.name == table_name]
        headings = [name for match in of_table for name in match.file.headings]
        if not headings:
            message = f'{file}: "{heading}" is not used for {column_name}, since there is no {table_name} file.'
            findings.notes.append(Note("column_map_unused", "warning", "column_map", file, None, message))
        elif not places_of(heading, headings):
            complaint = f'no {table_name} file has the heading "{heading}".{_hint(heading, headings)}'
            message = f"{file}, column source_column: {complaint}"
            if column_name in of_table[0].table.dispensable:
                findings.notes.append(Note("column_map_unused", "warning", "column_map", file, None, message))
            else:
                findings.errors.append(message)


def _hint(name: str, choices: Iterable[str]) -> str:
    spelt = {choice.lower(): choice for choice in choices}
    return "".join(f' Is it "{spelt[close]}"?' for close in get_close_matches(name.lower(), spelt, 1))
