"""Whom each group should call or review now, and how to reach them (rules W2 and W3)."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from physician_profiling.results.marts import Marts

# A condition on rows that have a tin and a provider_id. It takes the two fields of Whose.
ARE_THEIRS = "tin in (select unnest($1::varchar[])) and ($2::varchar is null or provider_id = $2)"


@dataclass(frozen=True)
class Whose:
    """The patients of these groups or, with a provider, only those whose own clinician that is."""

    tins: list[str]
    provider_id: str | None = None


@dataclass(frozen=True, slots=True)
class Need:
    tin: str
    person_id: str
    provider_id: str | None
    measure_id: int
    measure_name: str
    medication_class: str | None
    status: str
    care_needed: str
    last_service_date: date | None
    due_date: date
    history_start_date: date


def needs(marts: Marts, whose: Whose) -> list[Need]:
    clauses = f"from gem_worklist where {ARE_THEIRS} order by tin, person_id, measure_id, medication_class"
    return marts.read(Need, clauses, whose.tins, whose.provider_id)


def needs_of(marts: Marts, person_id: str) -> list[Need]:
    return marts.read(Need, "from gem_worklist where person_id = ? order by measure_id, medication_class", person_id)


@dataclass(frozen=True, slots=True)
class ReviewReason:
    tin: str
    person_id: str
    provider_id: str | None
    reason: str
    first_date: date
    last_date: date
    event_count: int | None
    total_cost: Decimal | None


MOST_URGENT_FIRST = "reason <> 'recent_discharge', reason <> 'emergency_visits', last_date desc, total_cost desc"


def review_reasons(marts: Marts, whose: Whose) -> list[ReviewReason]:
    clauses = f"from gem_patients_to_review where {ARE_THEIRS} order by {MOST_URGENT_FIRST}, person_id"
    return marts.read(ReviewReason, clauses, whose.tins, whose.provider_id)


def review_reasons_of(marts: Marts, person_id: str) -> list[ReviewReason]:
    clauses = f"from gem_patients_to_review where person_id = ? order by {MOST_URGENT_FIRST}"
    return marts.read(ReviewReason, clauses, person_id)


@dataclass(frozen=True, slots=True)
class Person:
    person_id: str
    first_name: str | None = None
    last_name: str | None = None
    phone: str | None = None
    birth_date: date | None = None

    @property
    def name(self) -> str:
        """Last name first. Empty when none was supplied."""
        return ", ".join(filter(None, [self.last_name, self.first_name]))


class People(dict[str, Person]):
    """By id. A database of an earlier release knows a person by that alone."""

    def __missing__(self, person_id: str) -> Person:
        return Person(person_id)


def people(marts: Marts, whose: Whose) -> People:
    clauses = f"from person_names where person_id in (select person_id from gem_attributions where {ARE_THEIRS})"
    return People({row.person_id: row for row in marts.read(Person, clauses, whose.tins, whose.provider_id)})
