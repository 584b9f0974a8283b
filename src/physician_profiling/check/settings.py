"""The variables, other than the reader's, that bear on what is possible."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from physician_profiling.period import Period, month_start


@dataclass(frozen=True)
class Settings:
    gem_measurement_year: int | None = None
    cad_identification_start: date | None = None
    cad_identification_months: int = 12
    gem_payers: str = "medicare"
    gem_period_end: date | Literal["latest"] | None = None
    gem_runout_months: int = 3
    gem_years_back: int = 0
    gem_attribution: str = "claims"
    gem_rules: str = "published"
    managed_care: str = "exclude"

    def cad_start(self, period: Period) -> date:
        """By default, CAD's identification period ends as the measurement period begins."""
        return self.cad_identification_start or month_start(period.start, -self.cad_identification_months)
