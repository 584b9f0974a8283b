"""Parquet files stay where they are: a part is a query over them, with what their footers say.

One that came out of an archive is copied, since it will not stay. So are many small ones, which every query would
open again.
"""

import re
from collections import defaultdict
from collections.abc import Iterator

import duckdb

from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.loading.parts import Load, Part, Statistics
from physician_profiling.sql import literal, literals, path_list, quoted

MANY_FILES, SMALL_FILE_BYTES = 50, 1_000_000


def parquet_parts(load: Load, matches: list[TableFile]) -> Iterator[Part]:
    connection = load.store.connection
    alike = defaultdict(list)
    for match in matches:
        # A column named file_index would hide DuckDB's own, so such a file stands alone.
        alone = match.file.name if "file_index" in map(str.lower, match.file.headings) else None
        shape = (*match.file.headings, *match.file.types, *match.file.time_zones.items(), *match.constants)
        alike[match.table.name, alone, match.file.is_temporary, *shape].append(match)
    for group in alike.values():
        first = group[0]
        paths = path_list(match.file.path for match in group)
        headings = {name: first.file.headings[position] for name, position in first.positions.items()}
        types = {name: first.file.types[position] for name, position in first.positions.items()}
        values = {name: quoted(heading) for name, heading in headings.items()}
        for name in [name for name, sql_type in types.items() if sql_type == "BLOB"]:
            values[name], types[name] = f"decode({values[name]})", "VARCHAR"  # Older writers do not mark text.
        for name, heading in headings.items():
            if zone := first.file.time_zones.get(heading):
                values[name], types[name] = _local_time(values[name], zone), "TIMESTAMP"
        for name in first.constants:
            values[name], types[name] = _by_file([match.constants[name] for match in group]), "VARCHAR"
        names = [match.file.name for match in group]
        values["source_file"] = _by_file(names)
        values["row_number"] = "try_cast(file_row_number as bigint) + 1"
        select = ", ".join(f"{value} as {name}" for name, value in values.items())
        # Without can_have_nan, DuckDB trusts footer bounds that leave NaN out.
        relation = f"(select {select} from read_parquet({paths}, hive_partitioning = false, can_have_nan = true))"
        footers = _footers(connection, paths)
        statistics = {name: footers[heading] for name, heading in headings.items() if heading in footers}
        part = Part(connection, load.findings, first.table, names, relation, types, statistics=statistics)
        if first.file.is_temporary or _are_many_and_small(group):
            columns = part.rows(f"describe from {relation}")
            part.relation = load.store.new_table(", ".join(f"{name} {sql_type}" for name, sql_type, *_ in columns))
            part.rows(f"insert into {part.relation} from {relation}")
        yield part


def _by_file(texts: list[str]) -> str:
    """SQL for the text of the file that a row is from."""
    return literal(texts[0]) if len(set(texts)) == 1 else f"[{literals(texts)}][cast(file_index as bigint) + 1]"


def _are_many_and_small(group: list[TableFile]) -> bool:
    total_bytes = sum(match.file.path.stat().st_size for match in group)
    return len(group) >= MANY_FILES and total_bytes < len(group) * SMALL_FILE_BYTES


def _local_time(instant: str, zone: str) -> str:
    """Rule C1: a timestamp keeps the day that it has where it was written."""
    if offset := re.fullmatch(r"([-+])(\d\d):?(\d\d)", zone):
        return f"make_timestamp(epoch_us({instant})) {offset[1]} to_minutes({60 * int(offset[2]) + int(offset[3])})"
    return f"timezone({literal(zone)}, {instant})"


def _footers(connection: duckdb.DuckDBPyConnection, paths: str) -> dict[str, Statistics]:
    """A row group without statistics promises nothing."""
    rows = connection.execute(f"""
        select
            path_in_schema,
            bool_or(stats_null_count is distinct from 0),
            bool_and(stats_null_count is not distinct from row_group_num_rows)
        from parquet_metadata({paths})
        group by 1
    """).fetchall()
    return {heading: Statistics(*promises) for heading, *promises in rows}
