"""What to generate. The `generate` command has the same options, with hyphens in place of underscores.

Equal options and the same NumPy version give equal rows.

- lines: the exact number of rows in medical_claim. The last person's claims may be cut short to reach it.
- era and start_year: the code sets and the first of the three years. See `timeline`.
- care: "current" adds the kinds of practice, visit, enrollment column and recommended care that `gem_rules: current`
  reads. It needs ICD-10 in all three years, and is the default there. Its people differ from those of "earlier" with
  the same seed. Its codes are the same for any start year, so a few are newer than 2017.
- revascularized: the share of people who are revascularized in the middle year. Each other year has at most 1%.
- effects: how comorbidities combine in episode cost. comorbidity_strength multiplies the coefficient of every
  Hierarchical Condition Category (HCC).
- physician_spread: the standard deviation of the log of physicians' factors on episode cost.
- quality_spread: the standard deviation of practices' log odds of giving recommended care.
- cost_spread and sickness_spread: the standard deviations of the log of primary care practices' factors on total cost
  and on chronic illness.
- clinician_quality_spread and clinician_cost_spread: like quality_spread and cost_spread, but between the primary care
  clinicians of one practice.
- skew: one tax identification number (TIN) bills a fifth of all lines. Person P00000001, who is revascularized, also
  has 50,000 more lines than usual.
- organizations and patient_list: see `network` and `patient_list`. Neither changes the people or their claims.

SAMPLE is the bundled sample. It is one market in which four fifths of the people are revascularized in 2006, so that a
small file gives physicians enough episodes to report. It fills all twelve published quality measures. Building it gives
two warnings: the published risk model does not fit these people, and no claims follow the last year. A test fails when
sample/ differs from what the generator writes, so after changing the generator, run:

    rm -r sample && physician-profiling generate --sample --out sample
"""

from dataclasses import dataclass
from typing import Literal

from physician_profiling.errors import UserError

SKEW_PERSON_LINES = 50_000
SKEW_TIN_SHARE = 0.2
FIRST_WHOLE_ICD10_YEAR = 2016


@dataclass(frozen=True)
class Options:
    """Equal options give equal claims. With the same care, era and start_year change only codes and dates."""

    lines: int
    seed: int = 0
    era: Literal["icd9", "icd10"] | None = None
    start_year: int | None = None
    revascularized: float = 0.01
    effects: Literal["multiplicative", "additive"] = "multiplicative"
    comorbidity_strength: float = 1.0
    physician_spread: float = 0.2
    skew: bool = False
    quality_spread: float = 0.4
    cost_spread: float = 0.15
    sickness_spread: float = 0.2
    organizations: int = 0
    patient_list: bool = False
    care: Literal["earlier", "current"] | None = None
    clinician_quality_spread: float = 0.0
    clinician_cost_spread: float = 0.0

    def __post_init__(self) -> None:
        _check_range("lines", self.lines, 1, 10_000_000_000, whole=True)
        _check_range("seed", self.seed, 0, 2**64 - 1, whole=True)
        _check_range("start_year", self.first_year, 1990, 2100, whole=True)
        _check_range("revascularized", self.revascularized, 0, 1)
        _check_range("comorbidity_strength", self.comorbidity_strength, 0, 2)
        _check_range("physician_spread", self.physician_spread, 0, 0.5)
        _check_range("quality_spread", self.quality_spread, 0, 1)
        _check_range("cost_spread", self.cost_spread, 0, 0.3)
        _check_range("clinician_quality_spread", self.clinician_quality_spread, 0, 1)
        _check_range("clinician_cost_spread", self.clinician_cost_spread, 0, 0.3)
        _check_range("sickness_spread", self.sickness_spread, 0, 0.5)
        _check_range("organizations", self.organizations, 0, 1000, whole=True)
        if self.era not in ("icd9", "icd10", None):
            raise UserError(f"era must be icd9 or icd10, not {self.era!r}.")
        if self.effects not in ("multiplicative", "additive"):
            raise UserError(f"effects must be multiplicative or additive, not {self.effects!r}.")
        if self.care not in ("earlier", "current", None):
            raise UserError(f"care must be earlier or current, not {self.care!r}.")
        if self.care == "current" and not self._is_all_icd10:
            raise UserError(
                "care is current, which has no ICD-9 codes. "
                f"Set era to icd10, or leave era out and set start_year to {FIRST_WHOLE_ICD10_YEAR} or later."
            )
        if self.skew and self.lines < 2 * SKEW_PERSON_LINES:
            raise UserError(
                f"skew gives one person {SKEW_PERSON_LINES:,} lines, so lines must be at least {2 * SKEW_PERSON_LINES}."
            )

    @property
    def first_year(self) -> int:
        if self.start_year is not None:
            return self.start_year
        return 2017 if self.era == "icd10" else 2005

    @property
    def has_current_care(self) -> bool:
        return self.care == "current" if self.care else self._is_all_icd10

    @property
    def _is_all_icd10(self) -> bool:
        return self.era == "icd10" if self.era else self.first_year >= FIRST_WHOLE_ICD10_YEAR


def _check_range(name: str, value: float, low: float, high: float, whole: bool = False) -> None:
    if not low <= value <= high or (whole and value % 1):
        raise UserError(f"{name} must be a {'whole ' if whole else ''}number from {low} to {high}, not {value}.")


# Physicians and groups differ more than by default, so that a few dozen patients each can tell some of them apart.
SAMPLE = Options(lines=260_000, seed=1, revascularized=0.8, physician_spread=0.35, quality_spread=0.6, organizations=3)
