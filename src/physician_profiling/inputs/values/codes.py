"""Identifiers and codes: text that a spreadsheet or a data frame may have taken for numbers."""

from physician_profiling.inputs.layouts import Column
from physician_profiling.inputs.loading.parts import Part
from physician_profiling.sql import literals, trimmed

NULL_WORDS = ("NULL", "(NULL)", "<NULL>", "NA", "N/A", "#N/A", "<NA>", "NAN", "NAT", "NONE", "\\N", ".", "-", "--", "~")
# How many digits an ICD code has before its dot.
ICD_STEM_WIDTHS = {"diagnosis": 3, "procedure": 2}
# Codes of fixed width: shorter ones show that the file has been through something that drops zeros.
FIXED_WIDTHS = {"revenue_center_code": 4, "rendering_specialty_code": 2, "billing_tin": 9, "hcpcs_code": 5}
LOST_ZEROS = (
    "The codes seem to have been read as numbers, and not every lost zero can be restored (0389 becomes 389). "
    "Export the column again, as text."
)


def as_text(column: Column) -> str:
    return trimmed(f"cast({column.name} as varchar)")


def is_null_word(text: str) -> str:
    return f"upper({text}) in ({literals(NULL_WORDS)})"


def without_null_words(part: Part, column: Column, text: str) -> str:
    severity = "warning" if column.kind == "amount" else "info"
    if part.note(column, is_null_word(text), "null_words", severity, "with a word such as NULL or NA, read as empty."):
        return f"if({is_null_word(text)}, null, {text})"
    return text


def convert_code(part: Part, column: Column) -> str:
    """Each repair enters the query only if some row needs it."""
    text, sql_type = as_text(column), part.types[column.name]
    if column.kind == "text":
        return f"replace(nullif({text}, '~'), chr(160), ' ')"  # Drug names are matched word by word.
    if column.kind == "contact":
        return f"nullif({text}, '~')"  # Null and Na are surnames, so no word is taken for an empty value.
    if sql_type == "VARCHAR" and not part.has(_may_need_work(part, column)):
        return column.name
    if sql_type in ("FLOAT", "DOUBLE"):
        exact_below = "2 ^ 24" if sql_type == "FLOAT" else "2 ^ 53"
        is_inexact = f"isfinite({column.name}) and abs({column.name}) >= {exact_below}"
        if part.refuse(
            column, is_inexact, "stored as a floating-point number that has lost digits. Export it as text."
        ):
            return text
    elif sql_type.endswith("]") or sql_type.startswith(("STRUCT", "MAP")):
        part.refuse(
            column,
            f"{column.name} is not null",
            "with a list or structure, where one value is expected. Give each value its own column.",
        )

    if part.has(f"regexp_matches({text}, '^(=\"|'')')"):  # ="0123" and '0123 are how Excel is told to keep zeros.
        text = trimmed(f"regexp_replace({text}, '^=\"(.*)\"$|^''([^'']*)''?$', '\\1\\2')")
    text = without_null_words(part, column, text)
    part.refuse(
        column,
        rf"regexp_full_match({text}, '-?\d([.,]\d+[eE]\+?|[eE]\+)\d+')",
        "in scientific notation: the digits are lost. Export the column again, as text.",
    )
    part.refuse(
        column,
        f"regexp_full_match({text}, '#+|#[A-Z/0]+[!?]')",
        "with a spreadsheet's error in place of the value. Correct those cells.",
    )
    foreign = r"[\x00-\x1f]" if column.kind in ("id", "person", "tin", "label") else "[^ -~]"
    part.refuse(
        column, f"regexp_matches({text}, '{foreign}')", "with a line break or a character that no code has. Remove it."
    )
    return _icd_code(part, column, text) if column.kind in ICD_STEM_WIDTHS else _plain_digits(part, column, text)


def _may_need_work(part: Part, column: Column) -> str:
    """False of nearly every clean value, and cheap: it is the only test that a clean column pays for."""
    name = column.name
    signs = [
        f"{name} < '0'",
        f"{name} between '<' and '@'",
        f"{name} between '\\' and ']'",
        f"{name} >= '{{'",
        f"(({name} between 'N' and 'O' or {name} between 'n' and 'o') and {is_null_word(name)})",
        f"{name}[-1] not between '0' and 'z'",
        f"contains({name}, '+')",
        f"contains({name}, ',')",
    ]
    if part.delimiter:
        signs += [f"contains({name}, chr(10))", f"strlen({name}) <> length({name})"]
    if width := ICD_STEM_WIDTHS.get(column.kind):
        signs.append(f"({name} < 'A' and (strlen({name}) < 3 or instr({name}, '.') not in (0, {width + 1})))")
    else:
        signs.append(f"contains({name}, '.')")
    return " or ".join(signs)


def _plain_digits(part: Part, column: Column, text: str) -> str:
    """12345678.0, 12,345,678 and 12.345.678 as 12345678."""
    is_number = rf"regexp_full_match({text}, '-?(\d+(\.0+|,00?)|[1-9]\d{{0,2}}(,\d{{3}})+(\.0+)?)')"
    has_points = rf"regexp_full_match({text}, '[1-9]\d{{0,2}}(\.\d{{3}}){{2,}}')"
    if part.note(
        column, has_points, "code_read_as_number", "info", "with points between thousands, which were dropped."
    ):
        text = f"if({has_points}, replace({text}, '.', ''), {text})"
    if part.note(column, is_number, "code_read_as_number", "info", "written as a number; the separators were dropped."):
        return rf"if({is_number}, regexp_replace({text}, '\.0+$|,00?$|,', '', 'g'), {text})"
    return text


def _icd_code(part: Part, column: Column, text: str) -> str:
    width = ICD_STEM_WIDTHS[column.kind]

    def warn(condition: str, sign: str) -> bool:
        return part.note(column, condition, "icd_read_as_number", "warning", f"{sign}. {LOST_ZEROS}")

    def matches(pattern: str) -> str:
        return f"regexp_full_match({text}, '{pattern}')"

    if part.types[column.name] != "VARCHAR":
        warn(f"{text} is not null", "stored as a number")
    else:
        warn(matches(rf"\d\d?|\d{{1,{width - 1}}}\.\d+"), "with too few digits for a code")
    if warn(has_comma := matches(r"\d+,\d+"), "like 414,01 or 41,401"):
        text = rf"if({has_comma}, replace(regexp_replace({text}, ',(\d{{3}})$', '\1'), ',', '.'), {text})"
    # 410.0 is a code. It is the number 410 only beside values like 41401.0, and no real decimals.
    if warn(is_too_long := matches(rf"\d{{{width + 1},}}\.0+"), "like 41401.0"):
        is_number = is_too_long if part.has(rf"regexp_matches({text}, '\.0*[1-9]')") else "true"
        text = rf"if({is_number}, regexp_replace({text}, '\.0+$', ''), {text})"
    return text


def warn_if_all_zeros_were_lost(part: Part) -> None:
    """389 looks whole, so the sign is indirect: other codes have lost zeros, and no ICD code starts with one."""
    icd_columns = [column for column in part.columns if column.kind in ICD_STEM_WIDTHS]
    if not part.delimiter or not icd_columns:
        return
    lost = [
        f"(strlen({name}) < {width} and {name} < 'A' and {name} >= '1')"
        for name, width in FIXED_WIDTHS.items()
        if name in part.types
    ]
    if lost and part.has(" or ".join(lost)):
        if part.has(" or ".join(f"prefix({column.name}, '0')" for column in icd_columns)):
            return
        first = icd_columns[0]
        remark = f"of digits only, in a file whose other codes have lost leading zeros. {LOST_ZEROS}"
        part.note(first, rf"regexp_full_match({first.name}, '\d{{3,4}}')", "icd_read_as_number", "warning", remark)
