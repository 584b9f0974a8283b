"""GEM's quality measures: each person's results and care gaps, and each group's rates."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from physician_profiling.results.marts import Marts
from physician_profiling.results.ratings import Rating, as_rating


@dataclass(frozen=True)
class Evidence:
    """What put a person in a measure's denominator or numerator, or took them out."""

    reason: str
    day: date | None
    data_source: str | None
    claim_id: str | None
    code: str | None


@dataclass(frozen=True)
class MeasureResult:
    person_id: str
    measure_id: int
    measure_name: str
    medication_class: str | None
    in_denominator: bool
    in_numerator: bool
    result_source: str
    days_supplied: int | None
    lookback_share: float | None
    withheld_reason: str | None


def measure_results(marts: Marts, person_id: str) -> list[MeasureResult]:
    return marts.read(
        MeasureResult,
        """
        from gem_measure_results
        inner join (
            select
                measure_id, coalesce(measure_name, 'Measure ' || measure_id) as measure_name, lookback_share,
                withheld_reason
            from gem_measure_rates
        ) using (measure_id)
        where person_id = ?
        order by measure_id, medication_class
        """,
        person_id,
    )


def evidence(
    marts: Marts, result: MeasureResult, part: Literal["denominator", "exclusion", "numerator"]
) -> Evidence | None:
    of_result = f"""
        select
            {part}_reason as reason, {part}_date as day, {part}_data_source as data_source,
            {part}_claim_id as claim_id, {part}_code as code
        from gem_measure_results
        where person_id = ? and measure_id = ? and medication_class is not distinct from ?
    """
    clauses = f"from ({of_result}) where reason is not null"
    return marts.read_one(Evidence, clauses, result.person_id, result.measure_id, result.medication_class)


@dataclass(frozen=True)
class CareGap:
    tin: str
    person_id: str
    measure_id: int
    measure_name: str
    what_would_meet_it: str | None
    lookback_share: float | None
    drugs: str | None  # the medication classes that missed it, as a list in words
    status: str | None = None  # of several classes, one that is still to be met; an earlier release has none


def care_gaps(marts: Marts, tins: list[str] | None = None) -> list[CareGap]:
    """Of these groups, or else of all."""
    by_measure = """
        select
            tin, person_id, measure_id, measure_name, what_would_meet_it, lookback_share,
            string_agg(replace(medication_class, '_', '/'), ', ' order by medication_class) as drugs,
            first(status order by status = 'met_since', status) as status
        from gem_care_gaps
        where $1::varchar[] is null or tin in (select unnest($1::varchar[]))
        group by all
    """
    return marts.read(CareGap, f"from ({by_measure}) order by all", tins)


@dataclass(frozen=True)
class GapStatus:
    """Rule W1. It is the same for every group that has the gap."""

    measure_id: int
    measure_name: str
    medication_class: str | None
    status: str
    left_reason: str | None
    last_service_date: date | None


def gap_statuses(marts: Marts, person_id: str) -> list[GapStatus]:
    clauses = "from gem_care_gaps where person_id = ? and status is not null group by all order by all"
    return marts.read(GapStatus, clauses, person_id)


@dataclass(frozen=True)
class GroupRate(Rating):
    """In the first release rates were not rated, and the verdict and conclusion are empty."""

    tin: str
    measure_id: int
    attributed_people: int
    denominator: int
    numerator: int
    people_met_by_attribution: int
    patients_short: int | None
    lookback_share: float | None
    withheld_reason: str | None


def group_rates(marts: Marts) -> list[GroupRate]:
    rates = as_rating("gem_group_rates", "rate", "peer_rate", "shrunken_rate")
    return marts.read(GroupRate, f"from {rates}")


@dataclass(frozen=True)
class Composite(Rating):
    tin: str
    patients: int


def composites(marts: Marts) -> list[Composite]:
    ratings = as_rating("gem_group_composites", "composite", "peer_composite", "shrunken_composite")
    return marts.read(Composite, f"from {ratings}")
