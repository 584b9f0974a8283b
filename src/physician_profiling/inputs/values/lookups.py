"""Dates, whole numbers, flags and closed lists. They have few distinct values, so Python reads each odd one once
and DuckDB looks the answers up."""

import re
from collections import defaultdict
from datetime import date
from decimal import ROUND_UP, Decimal

from physician_profiling.inputs.layouts import Column, squeeze
from physician_profiling.inputs.loading.parts import Part
from physician_profiling.inputs.loading.store import Store
from physician_profiling.inputs.values import dates
from physician_profiling.inputs.values.codes import NULL_WORDS
from physician_profiling.sql import PADDING, literal, literals

MAX_SPELLINGS = 200_000
# Up to here, comparing each row with each spelling is faster than a join.
MAX_INLINE_SPELLINGS = 4
WITHOUT_DAY = {
    "birth_date": "with no day, read as the 1st of its month, or as 15 June if only a year is given (rule C1).",
    "start_date": "with a month and no day, read as its first day (rule C7).",
    "end_date": "with a month and no day, read as its last day (rule C7).",
}


class LookupColumn:
    """Surveys a column on creation; `convert` then needs the order of day and month."""

    def __init__(self, part: Part, column: Column) -> None:
        self.part, self.column = part, column
        self.value = column.name
        if part.types[column.name] == "TIMESTAMP WITH TIME ZONE":
            self.value = f"make_timestamp(epoch_us({column.name}))"  # UTC, whatever this machine's zone.
            remark = (
                "with a time of day, in a file that does not say in which time zone; the date in UTC was used. "
                "If the care was given in another zone, export the column as dates."
            )
            part.note(column, f"epoch_us({column.name}) % 86400000000 <> 0", "time_zone_assumed", "warning", remark)
        self.is_odd = f"{column.name} is not null and not coalesce({self._is_clean()}, false)"
        self.key = f"cast({self.value} as varchar)"
        self.spellings = self._odd_spellings()
        if column.sql_type == "date" and any(":" in text for text in self.spellings.values()):
            self.key = f"regexp_replace({self.key}, '{dates.TIME_OF_DAY}', '')"
            self.spellings = self._odd_spellings()
        texts = self.spellings.values() if column.sql_type == "date" else []
        self.orders = {order for text in texts if (order := dates.proven_order(text))}

    def _is_clean(self) -> str:
        """SQL that is true of a value that a plain cast reads rightly."""
        column, value, sql_type = self.column, self.value, self.part.types[self.column.name]
        if column.sql_type == "date":
            last_year = 9998 if column.kind == "end_date" else dates.LAST_YEAR
            in_range = f"try_cast({value} as date) between date '1900-01-02' and date '{last_year}-12-31'"
            if sql_type == "VARCHAR":
                return f"{value} like '____-__-__' and {in_range}"
            return in_range if sql_type.startswith(("DATE", "TIMESTAMP")) else "false"
        if column.sql_type == "int":
            in_range = f"try_cast({value} as bigint) between {column.bounds[0]} and {column.bounds[1]}"
            if sql_type.endswith(("INT", "INTEGER")):
                return in_range
            return f"cast(try_cast({value} as bigint) as varchar) = cast({value} as varchar) and {in_range}"
        if column.sql_type == "boolean":
            return "true" if sql_type == "BOOLEAN" else f"cast({value} as varchar) in ('0', '1', 'true', 'false')"
        return f"cast({value} as varchar) in ({literals(self._choices())})"

    def _choices(self) -> list[str]:
        return list(dict.fromkeys(filter(None, self.column.spellings.values())))

    def _odd_spellings(self) -> dict[str, str]:
        """Each as it is written, and without padding or Excel's text markers."""
        query = f"select distinct {self.key} from {self.part.relation} where {self.is_odd} limit {MAX_SPELLINGS + 1}"
        texts = sorted(text for (text,) in self.part.rows(query))
        return {text: re.sub(r'^="(.*)"$|^\'(.*)$', r"\1\2", text.strip(PADDING)) for text in texts}

    def convert(self, store: Store, order: str, is_order_proven: bool) -> tuple[str, str]:
        """The typed value, and the join that it needs."""
        part, column = self.part, self.column
        if not self.spellings:
            return self.value, ""
        if len(self.spellings) > MAX_SPELLINGS:
            part.refuse(
                column, self.is_odd, f"in more than {MAX_SPELLINGS:,} unusual spellings. Is this the right column?"
            )
            return "null", ""
        meanings: dict[str, date | int | str | None] = {}
        complaints = defaultdict(list)
        for text, bare in self.spellings.items():
            try:
                meanings[text] = self._parse(bare, order)
            except ValueError as complaint:
                complaints[str(complaint)].append(text)
        for message, texts in complaints.items():
            part.refuse(column, self._is_among(texts), message)
        self._remark(meanings, order, is_order_proven)

        rows = [(text, None if meaning is None else str(meaning)) for text, meaning in meanings.items()]
        as_is = f"try_cast({self.value} as {column.sql_type})"
        if len(rows) <= MAX_INLINE_SPELLINGS:
            cases = " ".join(f"when {literal(text)} then {literal(to) if to else 'null'}" for text, to in rows)
            return f"case {self.key} {cases} else {as_is} end", ""
        lookup, alias = store.new_table(f"spelling varchar, meaning {column.sql_type}", rows), f"{column.name}_lookup"
        value = f"if({alias}.spelling is null, {as_is}, {alias}.meaning)"
        return value, f"left join {lookup} as {alias} on {self.key} = {alias}.spelling"

    def _parse(self, text: str, order: str) -> date | int | str | None:
        column = self.column
        if not text or text.upper() in NULL_WORDS:
            return None
        if column.sql_type == "date":
            return dates.parse_date(text, column.kind, order)
        if re.fullmatch(r"\d(\.\d+)?[eE]\+0?\d", text):
            text = f"{Decimal(text):f}"
        if column.kind == "days" and (fraction := _part_day(text)):
            text = str(fraction.quantize(1, ROUND_UP))
        whole = re.sub(r"(\.0+|,00?)$", "", text)
        if column.sql_type == "int":
            if not re.fullmatch(r"[-+]?(\d{1,18}|[1-9]\d{0,2},\d{3})", whole):
                raise ValueError("with a value that is not a whole number.")
            number, (least, greatest) = int(whole.replace(",", "")), column.bounds
            if not least <= number <= greatest:
                raise ValueError(f"with a number outside {least} to {greatest}.")
            return number
        if squeeze(whole) not in column.spellings or re.search(r"\d[.,]\d|^-", whole):
            raise ValueError(f"with a value other than {', '.join(self._choices())}.")
        return column.spellings[squeeze(whole)]

    def _remark(self, meanings: dict[str, date | int | str | None], order: str, is_order_proven: bool) -> None:
        def note(texts: list[str], check_name: str, severity: str, remark: str) -> None:
            if texts:
                self.part.note(self.column, self._is_among(texts), check_name, severity, remark)

        empty = [text for text, meaning in meanings.items() if self.spellings[text] and meaning is None]
        note(empty, "null_words", "info", "with a placeholder such as NULL, unknown or 1900-01-01, read as empty.")
        days = [text for text, meaning in meanings.items() if isinstance(meaning, date)]
        if self.column.kind == "days":
            parts = [text for text in meanings if _part_day(self.spellings[text])]
            note(parts, "days_rounded_up", "info", "with part of a day, rounded up.")
        if without_day := [day for day in days if dates.without_day(self.spellings[day], self.column.kind)]:
            note(without_day, "date_without_day", "info", WITHOUT_DAY[self.column.kind])
            days = sorted(set(days) - set(without_day))
        first = dates.MEDICARE_FIRST_YEAR
        remark = f"with a two-digit year, read as {first} to {first + 99}. If that is wrong, write years in full."
        note([day for day in days if dates.has_short_year(self.spellings[day])], "century_assumed", "warning", remark)
        if not is_order_proven:
            remark = (
                f"where day and month could be swapped, read {order.replace('_', ' ')}. "
                "Set input_date_order to month_first or day_first."
            )
            swappable = [day for day in days if dates.depends_on_order(self.spellings[day])]
            note(swappable, "date_order_assumed", "warning", remark)

    def is_month(self) -> str | None:
        """SQL that is true of a month with no day; None if the column has none."""
        months = [text for text, bare in self.spellings.items() if dates.without_day(bare, self.column.kind)]
        return f"list_contains([{literals(months)}], {self.key})" if months else None

    def _is_among(self, texts: list[str]) -> str:
        return f"{self.is_odd} and {self.key} in (select unnest([{literals(texts)}]))"


def _part_day(text: str) -> Decimal | None:
    """A number such as 7.5 or 7,5. Three digits after a comma are thousands."""
    if not re.fullmatch(r"[-+]?\d{0,9}(\.\d+|,\d\d?)", text):
        return None
    number = Decimal(text.replace(",", "."))
    return number if number % 1 else None
