"""SAS and Stata store a date as a count from 1960. Only the column's display format says of what."""

import re
from collections.abc import Callable
from datetime import date, timedelta

EPOCH = date(1960, 1, 1)
SECONDS_IN_DAY = 86_400
# The starts of the formats' names, which go on with a letter for the separator, or a variant.
SAS_DATETIMES = re.compile(r"DATETIME|DATEAMPM|MDYAMPM|DT[A-Z]|NLDATM|(E|B|IS)8601(D[NTXZ]|LX)|[A-Z]{3}DFDT")
SAS_DATES = re.compile(
    r"DATE|DAY|DDMMYY|MMDDYY|YYMM|MMYY|MONYY|YYMON|MONTH|MONNAME|YEAR|YYQ|QTR|YYWEEK|WEEK|WORDDAT|DOWNAME|JULIAN|JULDAY"
    r"|PDJUL|NLDATE|(E|B|IS)8601DA|[A-Z]{3}DF(DD|DE|DN|DWN|MN|MY|WDX|WKX)|MINGUO|NENGO|HDATE|HEBDATE|JDATE|JNENGO"
)
STATA_UNIT = re.compile(r"%-?(?:t([cCdwmqh])|(d))")


def date_reader(display_format: str | None) -> Callable[[float], str] | None:
    """What writes a column's numbers as text that the reader knows. None if they are no dates.

    Stata's years need none, being stored as themselves.
    """
    name = (display_format or "").strip()
    if unit := STATA_UNIT.match(name):
        return STATA_READERS[(unit[1] or unit[2]).lower()]
    if SAS_DATETIMES.match(name.upper()):
        return lambda seconds: _day(seconds // SECONDS_IN_DAY)
    return _day if SAS_DATES.match(name.upper()) else None


def _day(days: float) -> str:
    try:
        return (EPOCH + timedelta(days // 1)).isoformat()
    except OverflowError:
        return f"day {days:.0f}"  # Refused later, with its column and row.


def _month(months: float) -> str:
    """With no day, so that rules C1 and C7 can read it as a month."""
    years, month = divmod(int(months // 1), 12)
    return f"{EPOCH.year + years:04}-{month + 1:02}"


def _week(weeks: float) -> str:
    """Each of Stata's years has 52, the first of which begins on 1 January."""
    years, week = divmod(int(weeks // 1), 52)
    if not date.min.year <= EPOCH.year + years <= date.max.year:
        return f"week {weeks:.0f}"
    return (date(EPOCH.year + years, 1, 1) + timedelta(weeks=week)).isoformat()


STATA_READERS: dict[str, Callable[[float], str]] = {
    "c": lambda milliseconds: _day(milliseconds // (1000 * SECONDS_IN_DAY)),
    "d": _day,
    "w": _week,
    "m": _month,
    "q": lambda quarters: f"{_month(3 * (quarters // 1))}-01",
    "h": lambda halves: f"{_month(6 * (halves // 1))}-01",
}
