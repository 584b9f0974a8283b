"""Events happen on numbered days of three 365-day years. Only writing gives them a date and an era."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import pyarrow as pa

from physician_profiling.generator.arrays import Array
from physician_profiling.generator.options import Options

YEAR = 365
YEARS = 3
DAYS = YEARS * YEAR
MONTH_STARTS = np.cumsum([0] + [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31] * YEARS)

ICD10_START = date(2015, 10, 1)
_EPOCH = date(1970, 1, 1)


@dataclass(frozen=True)
class Calendar:
    """Day 365 is 1 January of the middle year, so a leap day changes no interval between events."""

    options: Options

    def dates(self, days: Array, missing: Array | None = None) -> pa.Array:
        return pa.array((days + self._day_zero).astype(np.int32), pa.date32(), mask=missing)

    def span_dates(self, days: Array) -> pa.Array:
        """As dates, but the first and last day stretch over any leap day, to the ends of the calendar years."""
        first = (date(self.options.first_year, 1, 1) - _EPOCH).days - self._day_zero
        last = (date(self.options.first_year + YEARS - 1, 12, 31) - _EPOCH).days - self._day_zero
        return self.dates(np.select([days == 0, days == DAYS - 1], [first, last], days))

    def month_dates(self, months: Array, day_of_month: Array | int = 1) -> Array:
        """Dates in months counted from the first January, which keeps ages the same in every era."""
        starts = np.datetime64(f"{self.options.first_year}-01") + months.astype("timedelta64[M]")
        return starts.astype("datetime64[D]") + (day_of_month - 1)

    def is_icd10(self, days: Array) -> Array:
        if self.options.era:
            return np.full(len(days), self.options.era == "icd10")
        return days + self._day_zero >= (ICD10_START - _EPOCH).days

    @property
    def _day_zero(self) -> int:
        return (date(self.options.first_year + 1, 1, 1) - _EPOCH).days - YEAR
