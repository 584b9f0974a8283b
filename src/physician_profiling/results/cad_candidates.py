"""The claims and coverage that decide whether a candidate has a CAD episode."""

from dataclasses import dataclass
from datetime import date

from physician_profiling.results.evidence import CodedClaim
from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class Revascularization(CodedClaim):
    event_start: date
    event_end: date
    timing: str
    nights: int | None  # None for an outpatient
    is_one_day_stay: bool
    listed_as: str


def revascularizations(marts: Marts, person_id: str) -> list[Revascularization]:
    clauses = "from cad_revascularizations where person_id = ? order by event_start"
    return marts.read(Revascularization, clauses, person_id)


@dataclass(frozen=True)
class ExcludingClaim(CodedClaim):
    event_date: date
    listed_as: str


def excluding_claims(marts: Marts, person_id: str, reason: str) -> list[ExcludingClaim]:
    return marts.read(
        ExcludingClaim,
        "from cad_exclusion_evidence where person_id = ? and exclusion_reason = ? "
        "order by event_date, data_source, claim_id, code_system, code, listed_as",
        person_id,
        reason,
    )


@dataclass(frozen=True)
class EnrollmentGap:
    period: str
    gap_start: date
    gap_end: date
    gap_days: int
    is_too_long: bool
    is_one_of_too_many: bool


def enrollment_gaps(marts: Marts, person_id: str) -> list[EnrollmentGap]:
    return marts.read(EnrollmentGap, "from cad_enrollment_gaps where person_id = ? order by gap_start", person_id)
