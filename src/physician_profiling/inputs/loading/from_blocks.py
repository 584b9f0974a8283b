"""Fixed-width, SAS and Stata files, which Python hands to DuckDB a block of rows at a time."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import pyarrow as pa

from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.formats import fixed_width, statistical
from physician_profiling.inputs.loading.parts import Load
from physician_profiling.sql import literal, trimmed

# DuckDB writes a small insert twice: to its log, and again when it fills a row group.
ROWS_PER_INSERT = 245_760


def insert_fixed_width(load: Load, relation: str, match: TableFile) -> None:
    file, record = match.file, match.file.record
    assert record
    wanted = {name: record.fields[position] for name, position in match.positions.items()}
    _insert(load, relation, match, fixed_width.read_fields(file.path, file.is_gzipped, load.encoding, record, wanted))
    for name, field in wanted.items():
        if field.scale and match.table.columns[name].kind in ("amount", "quantity"):
            _apply_scale(load, relation, match, name, field.scale)


def _apply_scale(load: Load, relation: str, match: TableFile, name: str, scale: int) -> None:
    """CMS writes the decimal point. In a column with none anywhere, the scale says where it goes, as in SAS."""
    connection, in_file = load.store.connection, f"source_file = {literal(match.file.name)}"

    def has(condition: str) -> bool:
        return bool(connection.execute(f"select 1 from {relation} where {in_file} and {condition} limit 1").fetchall())

    is_whole = f"regexp_full_match({name}, '[-+]?0*[1-9][0-9]{{0,13}}')"
    if not has(f"contains({name}, '.')") and has(is_whole):
        scaled = f"cast(cast({name} as bigint) / {10**scale} as decimal(18, 4))"
        connection.execute(f"update {relation} set {name} = {scaled} where {in_file} and {is_whole}")
        remark = (
            f"{name} has no decimal points, so its last {scale} digits were read as decimals, as its .fts file says. "
            "Check that the amounts look right."
        )
        load.note(match, "decimals_assumed", "warning", remark)


def statistical_types(match: TableFile) -> dict[str, str]:
    """A date is taken as text, since a number column does not say whether its values will come as dates."""
    return {
        name: "VARCHAR" if match.table.columns[name].sql_type == "date" else match.file.types[position]
        for name, position in match.positions.items()
    }


def insert_statistical(load: Load, relation: str, match: TableFile) -> None:
    file = match.file
    assert file.package
    types = statistical_types(match)
    wanted = {name: (file.headings[position], types[name]) for name, position in match.positions.items()}
    texts = {name: f"nullif({name}, '')" for name, sql_type in types.items() if sql_type == "VARCHAR"}
    _insert(load, relation, match, statistical.read_columns(file.path, file.package, load.encoding, wanted), texts)


def _insert(
    load: Load, relation: str, match: TableFile, blocks: Iterator[pa.Table], changed: dict[str, str] | None = None
) -> None:
    values = [(changed or {}).get(name, name) for name in match.positions]
    values += [trimmed(literal(text)) for text in match.constants.values()]
    statement = f"insert into {relation} select {', '.join(values)}, {literal(match.file.name)}, row_number from block"
    connection, doing, rows = load.store.connection, load.progress.doing, 0
    batches = _batches(blocks, load.row_limits.get(match.file.name))
    # The next batch is cut while DuckDB stores this one.
    with ThreadPoolExecutor(1) as cutter:
        coming = cutter.submit(next, batches, None)
        while (batch := coming.result()) is not None:
            coming = cutter.submit(next, batches, None)
            connection.register("block", batch)
            try:
                connection.execute(statement)
            finally:
                connection.unregister("block")
            rows += len(batch)
            load.progress.doing = f"{doing}, {rows:,} rows"


def _batches(blocks: Iterator[pa.Table], row_limit: int | None) -> Iterator[pa.Table]:
    waiting: pa.Table | None = None
    for block in blocks:
        waiting = block if waiting is None else pa.concat_tables([waiting, block])
        if row_limit and len(waiting) > row_limit:
            yield waiting[:row_limit]
            return
        while not row_limit and len(waiting) >= ROWS_PER_INSERT:
            yield waiting[:ROWS_PER_INSERT]
            waiting = waiting[ROWS_PER_INSERT:]
    if waiting is not None:
        yield waiting
