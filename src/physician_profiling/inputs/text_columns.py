"""Identifiers and codes: text that a spreadsheet or a data frame may have taken for numbers."""

from physician_profiling.inputs.layouts import Column
from physician_profiling.inputs.parts import Part
from physician_profiling.inputs.sql import literals, trimmed

NULL_WORDS = ("NULL", "(NULL)", "<NULL>", "NA", "N/A", "#N/A", "<NA>", "NAN", "NAT", "NONE", "\\N", ".", "-", "--")
# How many digits an ICD code has before its dot.
ICD_STEM_WIDTHS = {"diagnosis": 3, "procedure": 2}
# Codes of fixed width: shorter ones show that the file has been through something that drops zeros.
FIXED_WIDTHS = {"revenue_center_code": 4, "rendering_specialty_code": 2, "billing_tin": 9, "hcpcs_code": 5}


def as_text(part: Part, column: Column) -> str:
    """The column as trimmed text. Delimited files were trimmed as they were loaded."""
    return column.name if part.delimiter else trimmed(f"cast({column.name} as varchar)")


def is_null_word(text: str) -> str:
    return f"upper({text}) in ({literals(NULL_WORDS)})"


def without_null_words(part: Part, column: Column, text: str) -> str:
    if part.note(column, is_null_word(text), "null_words", "info", "with a word such as NULL or NA, read as empty."):
        return f"if({is_null_word(text)}, null, {text})"
    return text


def convert_text(part: Part, column: Column) -> str:
    text = as_text(part, column)
    if column.kind == "text":
        return text
    if column.kind in ICD_STEM_WIDTHS:
        _warn_of_lost_zeros(part, column, text)
    if part.types[column.name] == "VARCHAR" and _is_plain(part, column):
        return column.name
    if part.types[column.name] == "FLOAT":
        part.refuse(column, f"abs({column.name}) >= 2 ^ 24", "stored as a 32-bit float, which has lost digits.")
    elif part.types[column.name].endswith(("]", ")")) and not part.types[column.name].startswith("DECIMAL"):
        part.refuse(column, f"{column.name} is not null", "with a list or structure, where one value is expected.")

    if part.has(f"regexp_matches({text}, '^(=\"|'')')"):  # ="0123" and '0123 are how Excel is told to keep zeros.
        text = trimmed(f"regexp_replace({text}, '^=\"(.*)\"$|^''([^'']*)''?$', '\\1\\2')")
    text = without_null_words(part, column, text)
    part.refuse(
        column,
        rf"regexp_full_match({text}, '-?\d([.,]\d+[eE]\+?|[eE]\+)\d+')",
        "in scientific notation: the digits are lost. Export the column again, as text.",
    )
    part.refuse(
        column, f"regexp_full_match({text}, '#+|#[A-Z/0]+[!?]')", "with a spreadsheet's error in place of the value."
    )
    return _without_number_format(part, column, text)


def _is_plain(part: Part, column: Column) -> bool:
    """True if nothing needs trimming, unwrapping or refusing, which is settled without a regular expression."""
    name = column.name
    marks = ["+", ".", ","]
    odd = [f"{name} < '0'", f"{name} >= '{{'", f"prefix({name}, '=')", f"suffix({name}, ' ')", f"prefix({name}, '\\')"]
    odd += [f"contains({name}, '{mark}')" for mark in marks]
    odd += [f"(({name} >= 'N' or prefix({name}, '<')) and {is_null_word(name)})"]
    return not part.has(" or ".join(odd))


def _without_number_format(part: Part, column: Column, text: str) -> str:
    """12345678.0 and 12,345,678 as 12345678."""
    if column.kind in ICD_STEM_WIDTHS:
        # 410.0 is a code. It is the number 410 only beside values like 41401.0, and no real decimals.
        too_long = rf"regexp_full_match({text}, '\d{{{ICD_STEM_WIDTHS[column.kind] + 1},}}\.0+')"
        if not part.note(column, too_long, "icd_read_as_number", "warning", f"like 41401.0. {_LOST_ZEROS}"):
            return text
        is_number = too_long if part.has(rf"regexp_matches({text}, '\.0*[1-9]')") else "true"
        return rf"if({is_number}, regexp_replace({text}, '\.0+$', ''), {text})"
    is_number = rf"regexp_full_match({text}, '-?(\d+(\.0+|,00?)|[1-9]\d{{0,2}}(,\d{{3}})+(\.0+)?)')"
    if part.note(column, is_number, "code_read_as_number", "info", "written as a number; the separators were dropped."):
        return rf"if({is_number}, regexp_replace({text}, '\.0+$|,00?$|,', '', 'g'), {text})"
    return text


_LOST_ZEROS = "The codes seem to have been read as numbers, and not every lost zero can be restored (0389 becomes 389)."


def _warn_of_lost_zeros(part: Part, column: Column, text: str) -> None:
    width = ICD_STEM_WIDTHS[column.kind]
    if part.types[column.name] != "VARCHAR":
        sign, condition = "stored as a number", f"{column.name} is not null"
    elif part.delimiter:
        sign = "with too few digits for a code"
        condition = rf"regexp_full_match({text}, '\d{{1,2}}|\d{{1,{width - 1}}}\.\d+')"
    else:
        return
    part.note(column, condition, "icd_read_as_number", "warning", f"{sign}. {_LOST_ZEROS}")
