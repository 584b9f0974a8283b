"""Groups' and organizations' results in each stored period (rule P2), and why a group's cost moved (rule P7).

Every reader gives only the periods that can be compared with this run's: those of like settings, up to its own.
"""

from dataclasses import dataclass
from datetime import date

from physician_profiling.period import Period
from physician_profiling.results.marts import Marts

COMPARABLE = "is_current_settings and period_end <= ?"


def _current_end(marts: Marts) -> date | None:
    return marts.period.end if marts.period else None


@dataclass(frozen=True)
class StoredPeriod:
    period_end: date
    project_version: str
    runout_months: int | None  # the months with claims that followed it when it was built
    prior_year_share: float | None  # under 1 when risk adjustment lacked claims of the year before

    @property
    def period(self) -> Period:
        return Period(self.period_end)


def periods(marts: Marts) -> list[StoredPeriod]:
    """Oldest first."""
    by_period = f"""
        select
            period_end, max(project_version) as project_version, min(runout_months) as runout_months,
            min(prior_year_share) as prior_year_share
        from gem_group_history
        where {COMPARABLE}
        group by period_end
    """
    return marts.read(StoredPeriod, f"from ({by_period}) order by period_end", _current_end(marts))


def has_earlier_periods_of_other_settings(marts: Marts) -> bool:
    sql = "select 1 from gem_group_history where not is_current_settings and period_end < ? limit 1"
    return bool(marts.values(int, sql, _current_end(marts)))


@dataclass(frozen=True)
class PeriodResult(StoredPeriod):
    """One group's or organization's scorecard in one period."""

    subject: str  # a TIN, or an organization's name
    patients: int
    quality_patients: int
    quality_reliability: float | None
    quality_gap: float | None
    quality_gap_low: float | None
    quality_gap_high: float | None
    quality_conclusion: str | None
    # The scorecard's cost is that of one specialty, which may not be the same in every period.
    cost_specialty: str | None
    cost_patients: int
    cost_per_patient: float | None
    cost_gap: float | None
    cost_gap_low: float | None
    cost_gap_high: float | None
    cost_conclusion: str | None
    primary_care_patients: int | None
    primary_care_cost_per_patient: float | None
    primary_care_gap: float | None
    primary_care_gap_low: float | None
    primary_care_gap_high: float | None
    primary_care_conclusion: str | None
    # What was really paid for the primary care patients, with pharmacy.
    member_months: int | None
    paid_per_member_month: float | None


def group_history(marts: Marts) -> list[PeriodResult]:
    """Oldest first."""
    return _history(marts, "gem_group_history", "tin")


def organization_history(marts: Marts) -> list[PeriodResult]:
    """Oldest first."""
    return _history(marts, "gem_organization_history", "organization")


def _history(marts: Marts, mart: str, subject_column: str) -> list[PeriodResult]:
    renamed = f"""
        select * replace (paid_per_member_month::double as paid_per_member_month), {subject_column} as subject
        from {mart}
    """
    clauses = f"from ({renamed}) where {COMPARABLE} order by period_end, subject"
    return marts.read(PeriodResult, clauses, _current_end(marts))


@dataclass(frozen=True)
class PeriodRate:
    tin: str
    period_end: date
    measure_id: int
    denominator: int
    numerator: int
    rate: float | None
    peer_rate: float | None
    conclusion: str | None


def rate_history(marts: Marts, period_ends: list[date] | None = None) -> list[PeriodRate]:
    """Oldest first. With `period_ends`, only those periods'."""
    is_wanted = "coalesce(list_contains(?::date[], period_end), true)"
    clauses = f"from gem_group_rate_history where {COMPARABLE} and {is_wanted} order by period_end, tin, measure_id"
    return marts.read(PeriodRate, clauses, _current_end(marts), period_ends)


@dataclass(frozen=True)
class Change:
    """A group's primary care patients in this period, against those of the latest earlier one."""

    tin: str
    period_end: date
    earlier_period_end: date
    parts: dict[str, float]  # dollars per patient, for joined, left and each category. They add up to the change.
    patients_in_parts: dict[str, int]  # for a category, the stayers who had it in either period
    patients: int
    earlier_patients: int
    patients_stayed: int
    patients_joined: int
    patients_left: int
    observed_per_patient: float
    earlier_observed_per_patient: float
    expected_change: float | None
    peer_change: float | None  # in what peers would cost for such patients
    peer_ratio: float | None
    earlier_peer_ratio: float | None
    gap: float | None
    earlier_gap: float | None
    conclusion: str | None
    earlier_conclusion: str | None
    # From the history: expected cost per patient over that of all primary care patients, and what peers would cost.
    relative_risk: float | None
    earlier_relative_risk: float | None
    earlier_peer_cost: float | None

    @property
    def period(self) -> Period:
        return Period(self.period_end)

    @property
    def earlier_period(self) -> Period:
        return Period(self.earlier_period_end)


def changes(marts: Marts) -> dict[str, Change]:
    """By TIN. A group that had no primary care patient in one of the two periods has none."""
    dollars = ("observed_per_patient", "earlier_observed_per_patient", "expected_change", "peer_change")
    as_floats = ", ".join(f"{name}::double as {name}" for name in dollars)
    # Every column but the part, its amount and its patients is the same on all of a group's rows.
    by_group = f"""
        with expected as (
            select
                tin, period_end, primary_care_patients as patients, primary_care_expected_per_patient as cost,
                primary_care_peer_ratio * cost as peer_cost,
                cost * sum(patients) over by_period / nullif(sum(cost * patients) over by_period, 0) as relative_risk
            from gem_group_history
            where is_current_settings and primary_care_patients > 0
            window by_period as (partition by period_end)
        )
        select
            moved.* replace ({as_floats}),
            map(list(part) over by_tin, list(change_per_patient::double) over by_tin) as parts,
            map(list(part) over by_tin, list(patients_in_part) over by_tin) as patients_in_parts,
            present.relative_risk, earlier.relative_risk as earlier_relative_risk,
            earlier.peer_cost as earlier_peer_cost
        from gem_group_changes as moved
        left join expected as present on moved.tin = present.tin and moved.period_end = present.period_end
        left join expected as earlier on moved.tin = earlier.tin and moved.earlier_period_end = earlier.period_end
        window by_tin as (partition by moved.tin order by part rows between unbounded preceding and unbounded following)
    """
    return {change.tin: change for change in marts.read(Change, f"from ({by_group}) where part = 'joined'")}
