"""The medical groups that people are attributed to, and the measures that each is then accountable for."""

from dataclasses import dataclass
from datetime import date

from physician_profiling.results.marts import Marts

PRIMARY_CARE_FIRST = "specialty <> 'primary_care', specialty"


@dataclass(frozen=True)
class Attribution:
    specialty: str
    tin: str
    visit_count: int
    decided_by: str
    provider_id: str | None  # the patient's own clinician


def attributions(marts: Marts, person_id: str) -> list[Attribution]:
    clauses = f"from gem_attributions where person_id = ? order by {PRIMARY_CARE_FIRST}"
    return marts.read(Attribution, clauses, person_id)


@dataclass(frozen=True)
class Rival:
    """A group that the person visited."""

    specialty: str
    rank: int
    tin: str
    visit_count: int
    first_visit_date: date
    last_visit_date: date
    random_draw: str


def rivals(marts: Marts, person_id: str) -> list[Rival]:
    clauses = f"from gem_attribution_candidates where person_id = ? order by {PRIMARY_CARE_FIRST}, rank"
    return marts.read(Rival, clauses, person_id)


@dataclass(frozen=True)
class Listing:
    """What a supplied list says of a person in one specialty, and what the claims alone would have said."""

    specialty: str
    listed_tin: str | None
    claims_tin: str | None
    outcome: str
    exclusion_reason: str | None


def listings(marts: Marts, person_id: str) -> list[Listing]:
    clauses = f"from gem_list_comparison where person_id = ? order by {PRIMARY_CARE_FIRST}"
    return marts.read(Listing, clauses, person_id)


def listed_specialties(marts: Marts) -> set[str]:
    """Those that a supplied list decides."""
    return set(marts.values(str, "select distinct specialty from gem_list_comparison"))


def is_listed_tin(marts: Marts, tin: str) -> bool:
    return bool(marts.values(int, "select 1 from gem_groups where tin = ? and is_listed", tin))


@dataclass(frozen=True)
class ListOutcome:
    outcome: str
    exclusion_reason: str | None
    people: int


def list_outcomes(marts: Marts, tin: str) -> list[ListOutcome]:
    """Of the people whom a supplied list gives to this TIN. One who is listed in two specialties counts in each."""
    counts = "select outcome, exclusion_reason, count(*) as people from gem_list_comparison where listed_tin = ?"
    order = "outcome = 'left_out', people desc, outcome, exclusion_reason"
    return marts.read(ListOutcome, f"from ({counts} group by all) order by {order}", tin)


def count_by_claims_alone(marts: Marts, tin: str) -> int:
    """The people whom the claims would give to this TIN, and whom a supplied list gives to another or to none."""
    sql = "select count(*) from gem_list_comparison where claims_tin = ? and outcome in ('claims_only', 'other_group')"
    return sum(marts.values(int, sql, tin))


@dataclass(frozen=True)
class PatientCount:
    specialty: str
    tin: str
    people: int


def patient_counts(marts: Marts) -> list[PatientCount]:
    counts = "select specialty, tin, count(*) as people from gem_attributions group by all"
    return marts.read(PatientCount, f"from ({counts}) order by {PRIMARY_CARE_FIRST}")


def own_patient_counts(marts: Marts, provider_id: str) -> list[PatientCount]:
    """The patients whose own clinician this is (rule P4)."""
    counts = "select specialty, tin, count(*) as people from gem_attributions where provider_id = ? group by all"
    return marts.read(PatientCount, f"from ({counts}) order by {PRIMARY_CARE_FIRST}, tin", provider_id)


@dataclass(frozen=True)
class GroupMeasure:
    tin: str
    measure_id: int


def group_measures(marts: Marts) -> list[GroupMeasure]:
    return marts.read(GroupMeasure, "from gem_beneficiary_measures group by tin, measure_id order by tin, measure_id")


@dataclass(frozen=True)
class PersonMeasure(GroupMeasure):
    medication_scope: str | None


def person_measures(marts: Marts, person_id: str) -> list[PersonMeasure]:
    clauses = "from gem_beneficiary_measures where person_id = ? order by tin, measure_id"
    return marts.read(PersonMeasure, clauses, person_id)
