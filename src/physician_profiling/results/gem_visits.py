"""Every line that could be a visit, and whether attribution counted it (rule S3)."""

from dataclasses import dataclass
from datetime import date

from physician_profiling.results.evidence import Claim
from physician_profiling.results.gem_attribution import PRIMARY_CARE_FIRST
from physician_profiling.results.gem_worklists import ARE_THEIRS, Whose
from physician_profiling.results.marts import Marts

BY_DATE = "person_id, service_date, claim_id, data_source, claim_line_number"


@dataclass(frozen=True)
class Visit(Claim):
    person_id: str
    service_date: date
    claim_line_number: int
    provider_id: str | None
    tin: str | None
    specialty: str | None
    reason: str | None  # why it is not counted; None when it is


def visits(marts: Marts, whose: Whose) -> list[Visit]:
    """All the visits of these patients, to any practice."""
    patients = f"select person_id from gem_attributions where {ARE_THEIRS}"
    clauses = f"from gem_visits where person_id in ({patients}) order by {BY_DATE}"
    return marts.read(Visit, clauses, whose.tins, whose.provider_id)


def visits_of(marts: Marts, person_id: str) -> list[Visit]:
    return marts.read(Visit, f"from gem_visits where person_id = ? order by {BY_DATE}", person_id)


@dataclass(frozen=True, slots=True)
class Patient:
    """An attribution, with the number of the person's lines in gem_visits."""

    tin: str
    person_id: str
    provider_id: str | None
    specialty: str
    visit_count: int
    decided_by: str
    lines: int


def patients(marts: Marts, whose: Whose) -> list[Patient]:
    with_lines = """
        select gem_attributions.*, coalesce(lines, 0) as lines
        from gem_attributions
        left join (select person_id, count(*) as lines from gem_visits group by person_id) using (person_id)
    """
    clauses = f"from ({with_lines}) where {ARE_THEIRS} order by tin, person_id, {PRIMARY_CARE_FIRST}"
    return marts.read(Patient, clauses, whose.tins, whose.provider_id)
