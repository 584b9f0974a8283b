"""Events happen on numbered days of three 365-day years. Only writing gives them a date and an era.

People and events are drawn first and coded last. So with the same care option, era and start_year change only codes and
dates. For example, era "icd10" with care "earlier" gives an ICD-9 run's people and events in ICD-10.

- By default, or with era "icd9", the years are 2005 to 2007. Claims have ICD-9 codes, the procedure codes of that time,
  and CMS diagnosis-related groups (DRGs).
- With era "icd10", the years are 2017 to 2019. Claims have ICD-10 codes, the procedure codes of that time, and Medicare
  Severity DRGs.
- With only a start_year, such as 2014, claims have the first set of codes until 30 September 2015 and the second set
  after it. A stay is coded as of its discharge date.

All code sets change on one day, although procedure codes and DRGs really changed in other years. Ages and the days
between events are the same for any start year, so a leap day shifts the dates of the events on one side of it. In the
last year, that changes a few results of group attribution and quality, which go by calendar month. In the middle year,
it brings one more day into the identification period, and an episode that starts on that day outlasts the data.
"""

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
