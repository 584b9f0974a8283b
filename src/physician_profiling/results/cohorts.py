"""Who is in each method's cohort, and why the others are not."""

from dataclasses import dataclass
from datetime import date

from physician_profiling.results.marts import Marts
from physician_profiling.sql import literal, quoted


@dataclass(frozen=True)
class Beneficiary:
    is_eligible: bool
    exclusion_reason: str | None  # the first of the exclusions
    exclusions: list[str]
    part_a_b_months: int | None
    payer_type: str | None


def beneficiary(marts: Marts, person_id: str) -> Beneficiary | None:
    people = _with_exclusions(marts, "gem_beneficiaries", other_flags=("is_eligible",))
    return marts.read_one(Beneficiary, f"from {people} where person_id = ?", person_id)


def payer_term(marts: Marts, person_id: str) -> str | None:
    """The term of expected cost for an eligible person's payer (rule P6). The commonest payer has none."""
    terms = marts.values(str, "select payer_term from gem_beneficiary_costs where person_id = ?", person_id)
    return terms[0] if terms else None


@dataclass(frozen=True)
class Candidate:
    """A person who was revascularized in CAD's identification period."""

    person_id: str
    trigger_date: date
    exclusion_reason: str | None  # the first of the exclusions; None when they have an episode
    exclusions: list[str]
    gap_caused_by_death: bool
    age_years: int | None
    prior_start: date
    measurement_start: date
    measurement_end: date


def candidate(marts: Marts, person_id: str) -> Candidate | None:
    people = _with_exclusions(marts, "cad_candidates", other_flags=("is_included", "gap_caused_by_death"))
    return marts.read_one(Candidate, f"from {people} where person_id = ?", person_id)


def _with_exclusions(marts: Marts, mart: str, other_flags: tuple[str, ...]) -> str:
    """A subquery that lists the exclusion flags that hold, in the mart's order, which is the order they apply in."""
    flags = [column.name for column in marts.columns(mart) if column.data_type == "BOOLEAN"]
    lists = [f"if({quoted(flag)}, [{literal(flag)}], [])" for flag in flags if flag not in other_flags]
    return f"(select *, flatten([{', '.join(lists)}]) as exclusions from {mart})"


@dataclass(frozen=True)
class FunnelStep:
    step_number: int
    step: str
    people_removed: int
    people_remaining: int


def gem_funnel(marts: Marts) -> list[FunnelStep]:
    return marts.read(FunnelStep, "from gem_funnel order by step_number")


def cad_funnel(marts: Marts) -> list[FunnelStep]:
    return marts.read(FunnelStep, "from cad_funnel order by step_number")
