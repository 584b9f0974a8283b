"""The twelve months that groups are measured in (rule P1), and their name in a sentence."""

import calendar
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date, timedelta


def month_end(day: date, months_later: int = 0) -> date:
    year, month_index = divmod(12 * day.year + day.month - 1 + months_later, 12)
    month = month_index + 1
    return date(year, month, calendar.monthrange(year, month)[1])


def month_start(day: date, months_later: int = 0) -> date:
    return month_end(day, months_later).replace(day=1)


def months_between(first: date, last: date) -> list[date]:
    """The first day of each month, from that of `first` to that of `last`."""
    count = 12 * (last.year - first.year) + last.month - first.month + 1
    return [month_start(first, step) for step in range(count)]


def unbroken_runs(days: Iterable[date]) -> list[tuple[date, date]]:
    """Of days in different months, the first and last of each run of successive months."""
    runs: list[tuple[date, date]] = []
    for day in sorted(days):
        if runs and month_end(runs[-1][1], 1) == month_end(day):
            runs[-1] = (runs[-1][0], day)
        else:
            runs.append((day, day))
    return runs


@dataclass(frozen=True, order=True)
class Period:
    end: date

    @classmethod
    def of_year(cls, year: int) -> "Period":
        return cls(date(year, 12, 31))

    @classmethod
    def of_run(cls, parameters: Mapping[str, str]) -> "Period | None":
        """From run_parameters, where earlier releases gave only the year. None when no claim has a date."""
        if end := parameters.get("gem_period_end"):
            return cls(date.fromisoformat(end))
        if year := parameters.get("gem_measurement_year"):
            return cls.of_year(int(year))
        return None

    @property
    def start(self) -> date:
        return month_end(self.end, -12) + timedelta(days=1)

    @property
    def months(self) -> list[date]:
        return months_between(self.start, self.end)

    @property
    def is_calendar_year(self) -> bool:
        return self.end.month == 12

    def years_earlier(self, years: int = 1) -> "Period":
        return Period(month_end(self.end, -12 * years))

    def overlaps(self, other: "Period") -> bool:
        return self.start <= other.end and other.start <= self.end

    def named_in(self, text: str) -> str:
        """Rewords a sentence of the rules, which speak of "the year", for a period that is no calendar year."""
        if self.is_calendar_year:
            return text
        return text.replace("the year before", "the 12 months before").replace("in the year", f"in {self}")

    def __str__(self) -> str:
        """To follow "in": "2025", or "the 12 months to September 2025"."""
        if self.is_calendar_year:
            return str(self.end.year)
        return f"the 12 months to {self.end:%B %Y}"
