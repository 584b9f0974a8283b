"""Dates as people write them."""

import calendar
import re
from datetime import date

MONTH_NAMES = "january february march april may june july august september october november december"
MONTHS = {name[:length]: number for number, name in enumerate(MONTH_NAMES.split(), 1) for length in (3, 4, 9)}
# For DuckDB, which drops the time of day so that Python sees each day once.
TIME_OF_DAY = r"(?i)(,? +|[T:_])\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([AP]\.?M\.?)? ?(Z|UTC|GMT|[+-]\d\d(:?\d\d)?)?\s*$"
# What databases and spreadsheets store when there is no date.
PLACEHOLDERS = (date(1753, 1, 1), date(1899, 12, 30), date(1899, 12, 31), date(1900, 1, 1))
FILLER_YEARS = (1, 1000, 9999)
FIRST_YEAR, LAST_YEAR = 1850, 2200
MEDICARE_FIRST_YEAR = 1966

_YEAR_LAST = re.compile(r"(\d{1,2}) ?([-/. ]) ?(\d{1,2}) ?\2 ?(\d{4}|\d\d)")
_FORMS = [
    re.compile(form)
    for form in (
        r"(?P<year>\d{4})[-/. ](?P<month>\d{1,2}|[a-z]+)[-/. ](?P<day>\d{1,2})",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)(?:\.0+|t?\d{6}z?)?",
        r"(?P<day>\d{1,2})(?:st|nd|rd|th)?[-/. ]*(?P<month>[a-z]+)[-/., ]*(?P<year>\d{4}|\d\d)",
        r"(?P<month>[a-z]+)[-/. ]*(?P<day>\d{1,2})(?:st|nd|rd|th)?[-/., ]+(?P<year>\d{4}|\d\d)",
    )
]
# Rules C1 and C7: dates cut short for privacy, and enrollment by the month. Zeros may stand for what is missing.
_FORMS_WITHOUT_DAY = [
    re.compile(form)
    for form in (
        r"(?P<year>\d{4})[-/. ]?(?P<month>0[1-9]|1[0-2])([-/. ]?00)?(\.0+)?",
        r"(?P<year>\d{4})[-/m](?P<month>[1-9])",
        r"(?P<month>0?[1-9]|1[0-2])[-/]((00?)[-/])?(?P<year>\d{4})",
        r"(?P<month>[a-z]{3,9})[-/., ]*(?P<year>(18|19|20)\d\d)",
    )
]
_YEAR_ALONE = re.compile(r"(\d{4})([-/]?00){0,2}(\.0+)?")


def without_day(text: str, kind: str) -> date | None:
    """The day that stands for a month or a year, if the text gives no more and this kind of column allows it."""
    if kind == "birth_date" and (year := _YEAR_ALONE.fullmatch(text)):
        return _date(year[1], "6", "15")
    for form in _FORMS_WITHOUT_DAY if kind != "date" else []:
        if (parts := form.fullmatch(text.lower())) and (first := _date(parts["year"], parts["month"], "1")):
            return first.replace(day=calendar.monthrange(first.year, first.month)[1]) if kind == "end_date" else first
    return None


def proven_order(text: str) -> str | None:
    """month_first or day_first, if the text is a date in only that order."""
    parts = _YEAR_LAST.fullmatch(text)
    if not parts or (int(parts[1]) > 12) == (int(parts[3]) > 12):
        return None
    order = "day_first" if int(parts[1]) > 12 else "month_first"
    return order if _date(*_fields(text, order)) else None


def depends_on_order(text: str) -> bool:
    parts = _YEAR_LAST.fullmatch(text)
    return parts is not None and int(parts[1]) != int(parts[3]) and max(int(parts[1]), int(parts[3])) <= 12


def has_short_year(text: str) -> bool:
    return len(_fields(text, "month_first")[0]) == 2


def parse_date(text: str, kind: str, order: str) -> date | None:
    """None for a placeholder. The ValueError's message completes "3 rows ..."."""
    if re.fullmatch(r"0[-/.0]*", text):
        return None
    if re.fullmatch(r"\d{5}([.,]\d+)?", text):
        raise ValueError(
            "with a number of days in place of a date, which Excel and SAS count from different years. "
            "Write dates as YYYY-MM-DD."
        )
    stand_in = without_day(text, kind)
    year, month, day = stand_in.isoformat().split("-") if stand_in else _fields(text, order)
    parsed = _date(year, month, day)
    if parsed is None:
        reading = f", read {order.replace('_', ' ')}" if _YEAR_LAST.fullmatch(text) else ""
        raise ValueError(f"with a value that is not a date{reading}. Write dates as YYYY-MM-DD.")
    # Someone born in 06 may be a child or a centenarian, and 12/31/99 may be 1999 or the open end 9999.
    if len(year) == 2 and (kind == "birth_date" or (kind == "end_date" and parsed == date(1999, 12, 31))):
        raise ValueError("with a two-digit year, whose century is uncertain. Write years in full.")
    if parsed.year in FILLER_YEARS:
        return None
    if parsed in PLACEHOLDERS and not (kind == "birth_date" and parsed.year >= FIRST_YEAR):
        return None
    if parsed.year < FIRST_YEAR or (parsed.year > LAST_YEAR and kind != "end_date"):
        raise ValueError(f"with a date outside the years {FIRST_YEAR} to {LAST_YEAR}. Correct it, or leave it empty.")
    return parsed


def _fields(text: str, order: str) -> tuple[str, str, str]:
    """Year, month and day as written; empty if the text has no known form."""
    if parts := _YEAR_LAST.fullmatch(text):
        return (parts[4], parts[3], parts[1]) if order == "day_first" else (parts[4], parts[1], parts[3])
    without_weekday = re.sub(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", "", text.lower())
    for form in _FORMS:
        if parts := form.fullmatch(without_weekday):
            return parts["year"], parts["month"], parts["day"]
    return "", "", ""


def _date(year: str, month: str, day: str) -> date | None:
    try:
        full_year = int(year) if len(year) == 4 else MEDICARE_FIRST_YEAR + (int(year) - MEDICARE_FIRST_YEAR) % 100
        return date(full_year, MONTHS.get(month) or int(month), int(day))
    except ValueError:
        return None
