"""PostgreSQL's tables and views as sources of claims: finding them, and reading each type without changing a value."""

from collections.abc import Iterable
from dataclasses import dataclass

import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from physician_profiling.databases.connection import Connection, DatabaseError
from physician_profiling.sql import quoted

# Tables, partitioned tables and views can be locked. Materialized views and foreign tables can only be read.
LOCKABLE_KINDS = {"r", "p", "v"}
READABLE_KINDS = {*LOCKABLE_KINDS, "m", "f"}
UNCHANGED_TYPES = {
    "bool": pa.bool_(),
    "int2": pa.int16(),
    "int4": pa.int32(),
    "int8": pa.int64(),
    "float4": pa.float32(),
    "float8": pa.float64(),
    "bytea": pa.binary(),
}
MOST_DECIMAL_DIGITS = 38

RELATION = """
    select format('%I.%I', nspname, relname), relkind::text, row_security_active(pg_class.oid)
    from pg_catalog.pg_class
    inner join pg_catalog.pg_namespace on pg_namespace.oid = relnamespace
    where pg_class.oid = to_regclass($1)
"""
# A domain is followed down to the type that it is made of. A numeric's modifier packs its precision and its scale.
COLUMNS = """
    with recursive typed as (
        select attnum, attname, atttypid as type_id, atttypmod as modifier
        from pg_catalog.pg_attribute
        where attrelid = to_regclass($1) and attnum > 0 and not attisdropped
        union all
        select attnum, attname, typbasetype, typtypmod
        from typed
        inner join pg_catalog.pg_type on pg_type.oid = type_id and typtype = 'd'
    )
    select
        attname::text,
        case when typcategory = 'A' then 'array' when typtype = 'b' then typname::text else 'text' end,
        case when typname = 'money' then 19 else (modifier - 4) >> 16 end,
        case when typname = 'money' then scale(0::money::numeric) else (modifier - 4) & 65535 end
    from typed
    inner join pg_catalog.pg_type on pg_type.oid = type_id and typtype != 'd'
    order by attnum
"""


@dataclass(frozen=True)
class Source:
    name: str
    """With its schema, and quoted by the server, so that it can stand in a statement."""
    is_lockable: bool
    hides_rows: bool
    """Row-level security applies to this user."""


@dataclass(frozen=True)
class SourceColumn:
    name: str
    value: str
    """SQL. What it gives is cast to `arrow_type` on arrival."""
    arrow_type: pa.DataType
    had_time_zone: bool = False

    @property
    def arrives_as_text(self) -> bool:
        return pa.types.is_string(self.arrow_type) or pa.types.is_decimal(self.arrow_type)


def find_source(connection: Connection, written: str) -> Source:
    """The server reads the name, as a value, so that it means what it would in SQL and can be nothing but a name."""
    found = connection.rows(RELATION, written)
    if not found or found[0][1] not in READABLE_KINDS:
        hint = " (as in SQL, capitals count only inside double quotes)" if written != written.lower() else ""
        raise DatabaseError(f"the database has no such table or view{hint}")
    ((name, kind, hides_rows),) = found
    return Source(name, kind in LOCKABLE_KINDS, hides_rows)


def begin_snapshot(connection: Connection, sources: Iterable[Source]) -> None:
    """From here on, every table is read as it stood at one moment."""
    connection.execute("begin isolation level repeatable read, read only")
    # A table that is truncated and reloaded after that moment would read as empty. So the locks come before any query.
    for source in sources:
        if source.is_lockable:
            connection.execute(f"lock table {source.name} in access share mode")


def time_zone(connection: Connection) -> str:
    ((zone,),) = connection.rows("select current_setting('TimeZone')")
    return zone


def read_columns(connection: Connection, source: Source) -> list[SourceColumn]:
    columns = [_column(*row) for row in connection.rows(COLUMNS, source.name)]
    if not columns:
        raise DatabaseError("it has no columns")
    return columns


def query_of(source: Source, columns: list[SourceColumn]) -> str:
    """The driver's time goes by the number of fields, so the text travels as one: a record, which `unpack` reads.

    The nulls at its ends keep its parentheses apart from the values.
    """
    texts = [column.value for column in columns if column.arrives_as_text]
    others = [column.value for column in columns if not column.arrives_as_text]
    record = f"row({', '.join(['null', *texts, 'null'])})::text"
    return f"select {', '.join([record, *others])} from {source.name}"


def unpack(batch: pa.RecordBatch, columns: list[SourceColumn]) -> pa.Table:
    """The rows that `query_of` gave, with each column in its own place and of its own type."""
    records, *others = batch.columns
    texts = _fields(records, sum(column.arrives_as_text for column in columns))
    typed = []
    for column in columns:
        values = texts.pop(0) if column.arrives_as_text else others.pop(0)
        try:
            typed.append(values.cast(column.arrow_type))
        except pa.ArrowInvalid:
            raise DatabaseError(
                f"the column {column.name} holds a value that is not a number, such as NaN. "
                "Correct it, or pull a view that leaves it out"
            ) from None
    return pa.table(typed, names=[column.name for column in columns])


def _fields(records: pa.StringArray, count: int) -> list[pa.ChunkedArray]:
    """PostgreSQL writes a record as a line of CSV, with backslashes doubled, null as nothing and empty text as ""."""
    text = pc.binary_join(pa.ListArray.from_arrays([0, len(records)], records), "\n")[0].as_buffer()
    names = [str(number) for number in range(count + 2)]
    table = csv.read_csv(
        pa.BufferReader(text.to_pybytes() + b"\n"),
        csv.ReadOptions(column_names=names, use_threads=False, block_size=len(text) + 1),
        csv.ParseOptions(escape_char="\\", newlines_in_values=True),
        csv.ConvertOptions(
            column_types=dict.fromkeys(names, pa.string()),
            check_utf8=False,  # The server has checked it.
            null_values=[""],
            strings_can_be_null=True,
            quoted_strings_can_be_null=False,
        ),
    )
    return table.columns[1:-1]


def _column(name: str, type_name: str, precision: int, scale: int) -> SourceColumn:
    value = quoted(name)
    if type_name in UNCHANGED_TYPES:
        return SourceColumn(name, value, UNCHANGED_TYPES[type_name])
    if type_name == "date":
        return SourceColumn(name, _finite(value), pa.date32())
    if type_name in ("timestamp", "timestamptz"):
        # The driver would give UTC, in which an evening's service falls on the next day.
        return SourceColumn(name, _finite(f"{value}::timestamp"), pa.timestamp("us"), type_name == "timestamptz")
    if type_name in ("numeric", "money"):
        # The driver would give money in cents.
        number = f"{value}::numeric"
        if 0 <= scale <= precision <= MOST_DECIMAL_DIGITS:
            return SourceColumn(name, f"{number}::text", pa.decimal128(precision, scale))
        # No decimal type holds every such number, so it stays text. A build could take 1.234 for thousands; not 1.2340.
        padded = f"case when scale({number}) = 3 then round({number}, 4) else {number} end"
        return SourceColumn(name, f"({padded})::text", pa.string())
    if type_name == "array":
        # As text, a build would take the whole list for one code.
        return SourceColumn(name, f"{value}::text[]", pa.list_(pa.string()))
    return SourceColumn(name, f"{value}::text", pa.string())


def _finite(moment: str) -> str:
    """Infinity would overflow in the driver. A build knows these two days as stand-ins for no date."""
    return f"case {moment} when 'infinity' then '9999-12-31' when '-infinity' then '0001-01-01' else {moment} end"
