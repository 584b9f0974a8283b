"""Amounts of money, and units of service. They have too many distinct values for Python, so DuckDB parses them."""

from physician_profiling.inputs.layouts import Column
from physician_profiling.inputs.loading.parts import Part
from physician_profiling.inputs.values.codes import as_text, without_null_words

# The kinds of column that are read here, and what a message calls their values.
NOUNS = {"amount": "an amount", "quantity": "a number"}
LIMIT = 10**12
# Three decimals are left out: 1.234 may be a thousand and more.
PLAIN = r"-?0*\d{1,12}(\.(\d\d?|\d{4,}))?"
_GROUPED = r"((\d+|[1-9]\d{{0,2}}(\{group}\d{{2,3}})*\{group}\d{{3}})(\{mark}\d*)?|\{mark}\d+)([eE][-+]?\d+)?"
NUMBER = {"point": _GROUPED.format(mark=".", group=","), "comma": _GROUPED.format(mark=",", group=".")}


class AmountColumn:
    """Surveys a column on creation; `convert` then needs the decimal marks that the table's columns prove."""

    def __init__(self, part: Part, column: Column) -> None:
        self.part, self.column, self.noun = part, column, NOUNS[column.kind]
        self.is_text = part.types[column.name] == "VARCHAR"
        self.is_plain = self.is_text and not part.has(f"not regexp_full_match({column.name}, '{PLAIN}')")
        self.marks: set[str] = set()
        if self.is_plain:
            self.marks = {"point"} if part.has(f"contains({column.name}, '.')") else set()
        elif self.is_text:
            self.text = without_null_words(part, column, as_text(column))
            # Without currency, the spaces and apostrophes that group thousands, and odd kinds of minus.
            bare = rf"regexp_replace({self.text}, '[\s\pZ]*([$€£]|USD?|EUR)[\s\pZ]*|^''|^=\x22|\x22$', '', 'g')"
            bare = rf"regexp_replace({bare}, '(\d)[\pZ''\x{{2019}}](\d{{3}})', '\1\2', 'g')"
            bare = rf"regexp_replace({bare}, '(\d{{3}})[\pZ''\x{{2019}}](\d{{3}})', '\1\2', 'g')"
            self.signed = rf"regexp_replace({bare}, '[\x{{2212}}\x{{2013}}]', '-')"
            self.digits = rf"trim(regexp_replace({self.signed}, '^\((.*)\)$|^[-+](.*)$|^(.*?)(-|CR)$', '\1\2\3'))"
            self.marks = {mark for mark in NUMBER if part.has(f"{self._fits(mark)} and not {self._fits(_other(mark))}")}

    def _fits(self, mark: str) -> str:
        return f"regexp_full_match({self.digits}, '{NUMBER[mark]}')"

    def convert(self, declared_mark: str, table_marks: set[str]) -> str:
        part, column, name = self.part, self.column, self.column.name
        if not self.is_text:
            return self._convert_number()
        if self.is_plain:
            if declared_mark == "comma":
                part.refuse(column, f"contains({name}, '.')", "with a decimal point, but input_decimal_mark is comma.")
            return name

        marks = [declared_mark] if declared_mark != "auto" else self._marks_by_preference(table_marks)
        readings = {"point": f"replace({self.digits}, ',', '')", "comma": f"translate({self.digits}, ',.', '.')"}
        cases = " ".join(f"when {self._fits(mark)} then {readings[mark]}" for mark in marks)
        size = f"try_cast(case {cases} when {self.signed} = '-' then '0' end as {column.sql_type})"  # $ - is zero.
        part.refuse(
            column,
            f"{self.text} is not null and coalesce({size} >= {LIMIT}, true)",
            f"with a value that is not {self.noun}.",
        )
        return f"{size} * if(regexp_matches({self.signed}, '^[-(]|(-|CR)$'), -1, 1)"

    def _marks_by_preference(self, table_marks: set[str]) -> list[str]:
        """A value that fits one mark is read by it. One that fits both, like 1,234, follows the others."""
        proven = self.marks or table_marks
        if len(proven) == 1:
            (mark,) = proven
            return [mark, _other(mark)]
        is_point_likely = not proven and self.part.delimiter != ";"
        in_doubt = f"regexp_matches({self.digits}, '{',' if is_point_likely else '[.,]'}')"
        self.part.refuse(
            self.column,
            f"{self._fits('point')} and {self._fits('comma')} and {in_doubt} and not contains({self.text}, '$')",
            "where a point or comma could mark either decimals or thousands. Set input_decimal_mark to point or comma.",
        )
        return ["point", "comma"]

    def _convert_number(self) -> str:
        part, column, name = self.part, self.column, self.column.name
        sql_type = part.types[name]
        if not (
            sql_type in ("DOUBLE", "FLOAT") or sql_type.startswith("DECIMAL") or sql_type.endswith(("INT", "INTEGER"))
        ):
            part.refuse(column, f"{name} is not null", f"of type {sql_type}, which is not {self.noun}.")
            return "null"
        has_nan = sql_type in ("DOUBLE", "FLOAT") and part.note(
            column, f"isnan({name})", "null_words", "info", "with NaN, read as empty."
        )
        number = f"if(isnan({name}), null, {name})" if has_nan else name
        part.refuse(column, f"{number} not between -{LIMIT} and {LIMIT}", f"with a value that is not {self.noun}.")
        # By way of its shortest text, a 32-bit 21.06 stays 21.06.
        return f"cast({number} as varchar)" if sql_type == "FLOAT" else number


def _other(mark: str) -> str:
    return "comma" if mark == "point" else "point"
