"""Checks every value of every part, and writes the query that gives each table its types."""

from physician_profiling.inputs.layouts import Column, Table
from physician_profiling.inputs.loading.parts import Part
from physician_profiling.inputs.loading.store import Store
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.values.amounts import NOUNS, AmountColumn
from physician_profiling.inputs.values.codes import as_text, convert_code, is_null_word, warn_if_all_zeros_were_lost
from physician_profiling.inputs.values.lookups import LookupColumn


class Converter:
    """Surveys all parts first: how a table is split into files must not change how a value is read."""

    def __init__(self, store: Store, parts: list[Part], options: Options) -> None:
        self.store, self.parts, self.options = store, parts, options
        columns = [(part, column) for part in parts for column in part.columns]
        self.amounts = [AmountColumn(part, column) for part, column in columns if column.kind in NOUNS]
        self.lookups = [
            LookupColumn(part, column)
            for part, column in columns
            if column.spellings or column.sql_type in ("date", "int")
        ]

    def query(self, table: Table) -> str:
        """Every column of the table, absent ones as nulls; no rows if it has no file."""
        queries = [self._part_query(part) for part in self.parts if part.table is table]
        return " union all ".join(queries) or f"select {_select_list(table, {})}, '' as source_file where false"

    def _part_query(self, part: Part) -> str:
        values, joins = {}, []
        for amount in (amount for amount in self.amounts if amount.part is part):
            marks = {mark for other in self.amounts if other.part.table is part.table for mark in other.marks}
            values[amount.column.name] = amount.convert(self.options.decimal_mark, marks)
        lookups = [lookup for lookup in self.lookups if lookup.part is part]
        for lookup in lookups:
            values[lookup.column.name], join = lookup.convert(self.store, *self._date_order(lookup))
            joins.append(join)
        for lookup in lookups:
            if lookup.column.name in part.table.span[:1]:
                _end_single_months(lookup, values)
        values |= {column.name: convert_code(part, column) for column in part.columns if column.name not in values}
        warn_if_all_zeros_were_lost(part)
        for name in part.types:
            _check_empty_values(part, part.table.columns[name], values.get(name, "null"))
        return f"select {_select_list(part.table, values)}, source_file from {part.relation} {' '.join(joins)}"

    def _date_order(self, lookup: LookupColumn) -> tuple[str, bool]:
        """The order, and whether it is certain. A column that proves nothing follows its table, then the folder."""
        if self.options.date_order != "auto":
            return self.options.date_order, True
        table = [other for other in self.lookups if other.part.table is lookup.part.table]
        column = [other for other in table if other.column is lookup.column]
        for witnesses in (column, table, self.lookups):
            orders = {order for witness in witnesses for order in witness.orders}
            if orders:
                is_unanimous = len(orders) == 1
                return orders.pop() if is_unanimous else "month_first", is_unanimous and witnesses is not self.lookups
        return "month_first", False


def _end_single_months(starts: LookupColumn, values: dict[str, str]) -> None:
    """Rule C7: a start written as a month, with no end, is that month alone."""
    if not (is_single := starts.is_month()):
        return
    part = starts.part
    start, end = part.table.span
    if end in values:
        is_single += f" and {as_text(part.table.columns[end])} is null"
        remark = (
            "with a month and no end, read as that month alone. For anyone still enrolled, write 999912 as the end."
        )
        part.note(starts.column, is_single, "month_without_end", "warning", remark)
    last_day = f"last_day(cast({values[start]} as date))"
    values[end] = f"if({is_single}, {last_day}, cast({values.get(end, 'null')} as date))"


def _check_empty_values(part: Part, column: Column, value: str) -> None:
    name = column.name
    is_needed_amount = column.kind == "amount" and name in part.table.required + part.table.one_of
    if name in part.table.often_blank or not (name in part.table.filled or is_needed_amount):
        return
    if value != name and column.sql_type == "string" and not column.spellings:
        is_empty = f"{value} is null"
    elif value != name and part.types[name] in ("VARCHAR", "DOUBLE", "FLOAT"):
        is_empty = f"coalesce({is_null_word(as_text(column))}, true)"
    elif name not in part.statistics or part.statistics[name].has_nulls:
        is_empty = f"{name} is null"
    else:
        return
    if name in part.table.filled:
        part.refuse(column, is_empty, "with no value, where every row needs one. Fill it in, or remove the rows.")
    else:
        part.note(column, is_empty, "empty_amount", "warning", "with no amount, counted as 0.")


def _select_list(table: Table, values: dict[str, str]) -> str:
    return ", ".join(
        f"cast({values.get(name, 'null')} as {column.sql_type}) as {name}" for name, column in table.columns.items()
    )
