"""The twelve months that groups are measured in (rule P1), and their name in a sentence."""

import calendar
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta


def month_end(day: date, months_later: int = 0) -> date:
    year, month_index = divmod(12 * day.year + day.month - 1 + months_later, 12)
    month = month_index + 1
    return date(year, month, calendar.monthrange(year, month)[1])


@dataclass(frozen=True, order=True)
class Period:
    end: date

    @classmethod
    def of_run(cls, parameters: Mapping[str, str]) -> "Period | None":
        """From run_parameters, where earlier releases gave only the year. None when no claim has a date."""
        if end := parameters.get("gem_period_end"):
            return cls(date.fromisoformat(end))
        if year := parameters.get("gem_measurement_year"):
            return cls(date(int(year), 12, 31))
        return None

    @property
    def start(self) -> date:
        return month_end(self.end, -12) + timedelta(days=1)

    @property
    def is_calendar_year(self) -> bool:
        return self.end.month == 12

    def years_earlier(self, years: int = 1) -> "Period":
        return Period(month_end(self.end, -12 * years))

    def overlaps(self, other: "Period") -> bool:
        return self.start <= other.end and other.start <= self.end

    def __str__(self) -> str:
        """To follow "in": "2025", or "the 12 months to September 2025"."""
        if self.is_calendar_year:
            return str(self.end.year)
        return f"the 12 months to {self.end:%B %Y}"
