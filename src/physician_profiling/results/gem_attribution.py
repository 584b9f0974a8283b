"""The medical groups that people are attributed to, and the measures that each then answers for."""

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
class PatientCount:
    specialty: str
    tin: str
    people: int


def patient_counts(marts: Marts) -> list[PatientCount]:
    counts = "select specialty, tin, count(*) as people from gem_attributions group by all"
    return marts.read(PatientCount, f"from ({counts}) order by {PRIMARY_CARE_FIRST}")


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
