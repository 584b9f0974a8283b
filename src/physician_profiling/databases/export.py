"""Writes the marts into a schema of a database: all of them, or none.

Tables are emptied and filled, never dropped, so that the views and grants on them last.
"""

from collections.abc import Sequence

from tqdm import tqdm

from physician_profiling.databases.connection import LOST, DatabaseError, connect, explained
from physician_profiling.databases.targets import Relation, Schema, type_of
from physician_profiling.dictionary import Definitions, definitions_of
from physician_profiling.errors import UserError
from physician_profiling.export import Exported
from physician_profiling.results.marts import Marts
from physician_profiling.results.tables import Table, read_tables

BATCH_ROWS = 100_000
UNCHANGED = "No table was changed."
# These go before the comment of a table that an earlier export wrote and the latest did not.
EMPTIED = "The latest export did not have this table, and emptied it. "
LEFT = "The latest export left this table as it was, so its rows may be of an earlier build. "


def export_to(marts: Marts, uri: str, schema_name: str, tables: Sequence[str] = ()) -> Exported:
    chosen = read_tables(marts, tables)
    rows = {table.name: table.row_count for table in chosen}
    dictionary = definitions_of(rows)
    notes = []
    with (
        connect(uri) as connection,
        tqdm(total=sum(rows.values()), unit=" rows", unit_scale=True, delay=3, mininterval=1) as progress,
    ):
        schema = Schema(connection, schema_name)
        with explained(f"Cannot export to the schema {schema_name}", UNCHANGED):
            schema.begin()
            existing = schema.relations()
        for table in chosen:
            with explained(f"Cannot export {table.name} to the schema {schema_name}", UNCHANGED):
                notes += _make_room(schema, table, existing.get(table.name))
                _describe(schema, table, dictionary[table.name])
                _fill(schema, marts, table, progress)
        with explained(f"Cannot export to the schema {schema_name}", UNCHANGED):
            others = [each for name, each in sorted(existing.items()) if _is_ours(each) and name not in rows]
            notes += _leave(schema, others) if tables else _empty(schema, others)
            _commit(schema)
    return Exported(rows, notes)


def _signature(table: str) -> str:
    """Ends the comment of each table that we make. It names the table, so one that is renamed becomes the user's."""
    return f"Written by physician-profiling export as {table}."


def _is_ours(relation: Relation) -> bool:
    return relation.is_table and _signature(relation.name) in relation.comment


def _make_room(schema: Schema, table: Table, earlier: Relation | None) -> list[str]:
    """Leaves an empty table that has each of the mart's columns, of the mart's type."""
    types = {column.name: type_of(table.name, column) for column in table.columns}
    if earlier is None:
        schema.create_table(table.name, types)
        return []
    if not _is_ours(earlier):
        raise DatabaseError(
            "the schema has a table or view of that name, and its comment does not say that an export wrote it. "
            "Rename it, or choose another schema"
        )
    stored = schema.columns(table.name)
    for name, data_type in types.items():
        if name not in stored:
            schema.add_column(table.name, name, data_type)
        elif stored[name].data_type != data_type:
            # The driver would store the bytes of one type as the other.
            raise DatabaseError(
                f"its column {name} is {stored[name].data_type} there, and must be {data_type}. "
                "Change the column's type, or drop the table"
            )
    _delete_rows(schema, earlier)
    extra = [name for name in stored if name not in types]
    return [f"{table.name}.{name} is not in these results, so it is now null or has its default." for name in extra]


def _delete_rows(schema: Schema, table: Relation) -> None:
    if table.changed_by_delete:
        raise DatabaseError(
            f"deleting the rows of {table.name} would change {table.changed_by_delete}, through a foreign key. "
            "Drop that key"
        )
    schema.delete_rows(table.name)


def _describe(schema: Schema, table: Table, definitions: Definitions) -> None:
    schema.comment_on_table(table.name, f"{definitions.table} {_signature(table.name)}".strip())
    stored = schema.columns(table.name)
    for name in table.header:
        if (text := definitions.columns.get(name)) and text != stored[name].comment:
            schema.comment_on_column(table.name, name, text)


def _fill(schema: Schema, marts: Marts, table: Table, progress: tqdm) -> None:
    taken = 0
    for batch in marts.connection.sql(table.sorted_query()).to_arrow_reader(BATCH_ROWS):
        taken += schema.connection.append(schema.name, table.name, batch)
        progress.update(len(batch))
    if taken != table.row_count:
        raise DatabaseError(
            f"the table accepted only {taken:,} of the {table.row_count:,} rows. Look for a trigger that drops rows"
        )


def _empty(schema: Schema, others: list[Relation]) -> list[str]:
    """After a whole export, the schema has no row of an earlier build."""
    for table in others:
        _delete_rows(schema, table)
        schema.comment_on_table(table.name, EMPTIED + _plain_comment(table))
    newly_empty = [table.name for table in others if not table.comment.startswith(EMPTIED)]
    if not newly_empty:
        return []
    return [
        f"An earlier export wrote these tables and this one did not, so they are now empty: {', '.join(newly_empty)}."
    ]


def _leave(schema: Schema, others: list[Relation]) -> list[str]:
    """The user named the tables to write, so the others keep their rows."""
    filled = [table for table in others if not table.comment.startswith(EMPTIED)]
    for table in filled:
        schema.comment_on_table(table.name, LEFT + _plain_comment(table))
    if not filled:
        return []
    names = ", ".join(table.name for table in filled[:5]) + (f" and {len(filled) - 5} more" if len(filled) > 5 else "")
    return [
        f"Warning: --tables left out {names}, which an earlier export wrote. Their rows may be from an earlier "
        "build, as the tables' comments now say. Export without --tables to bring the whole schema up to date."
    ]


def _plain_comment(table: Relation) -> str:
    return table.comment.removeprefix(EMPTIED).removeprefix(LEFT)


def _commit(schema: Schema) -> None:
    try:
        schema.commit()
    except DatabaseError as error:
        if str(error) != LOST:
            raise
        raise UserError(
            f"The connection was lost as the export ended, so the schema {schema.name} has either all the new rows or "
            "all the earlier ones. Export again."
        ) from None
