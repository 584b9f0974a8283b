"""What a group's or an organization's page may show of earlier periods (rule P2).

The public report gives no earlier count of patients here: from one period to the next they may differ by a few. An
earlier period's cost, quality and payments are hidden if it had few patients. Its composite is left out by the rule in
`rate_disclosure`, and also when it overlaps a current composite that is left out. An earlier rate is given in whole
percents, only when neither side is small, and only from a period that does not overlap the current one. A report that
hides nothing uses the latest earlier period if all of them overlap.

A trend shows only periods that were built with the current settings, and never a period after the current one. It
follows the cost of the specialty that the page leads with.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from physician_profiling import changes
from physician_profiling.period import Period
from physician_profiling.report.groups import Group
from physician_profiling.report.organizations import PRIMARY_CARE, Organization
from physician_profiling.report.rate_disclosure import (
    Rate,
    Shown,
    composite_would_reveal,
    earlier_rate,
    members_composite_would_show,
)
from physician_profiling.report.standing import COMPARED, Gap, Standing, reach_of
from physician_profiling.report.suppression import HIDDEN, Figure, MinCell, two_digits
from physician_profiling.results import gem_history
from physician_profiling.results.gem_history import PeriodResult, StoredPeriod
from physician_profiling.results.marts import Marts

WITHHELD = Standing("hidden")
NO_PATIENTS = Standing("no_patients")
OTHER_SPECIALTY = Standing("rated_in_another_specialty")

Rates = dict[int, Rate]  # one group's in one period, by measure


@dataclass(frozen=True)
class Timeline:
    """The periods that every trend shows, oldest first. The last is the current one."""

    stored: list[StoredPeriod]
    runout_months_wanted: int
    has_other_settings: bool

    @cached_property
    def periods(self) -> list[Period]:
        return [row.period for row in self.stored]

    @cached_property
    def cautions(self) -> list[str]:
        return changes.cautions(self.stored, self.runout_months_wanted)

    @property
    def comparison_cautions(self) -> list[str]:
        """For the current period and the one that it is compared with, apart from whether they overlap."""
        pair = [row for row in self.stored if row.period in (self.compared_with, self.periods[-1])]
        return changes.data_cautions(pair, self.runout_months_wanted)

    @property
    def baseline(self) -> Period | None:
        """The latest period that shares no month with the current one."""
        return max((period for period in self.periods if not period.overlaps(self.periods[-1])), default=None)

    @property
    def compared_with(self) -> Period | None:
        """The baseline, or failing that the period before the current one."""
        return self.baseline or max(self.periods[:-1], default=None)


def read_timeline(marts: Marts) -> Timeline:
    stored = _spaced(gem_history.periods(marts))
    # A database of an earlier release has neither a history nor this variable.
    runout_months_wanted = int(marts.parameters["gem_runout_months"]) if stored else 0
    return Timeline(stored, runout_months_wanted, gem_history.has_earlier_periods_of_other_settings(marts))


def _spaced(stored: list[StoredPeriod]) -> list[StoredPeriod]:
    """All that overlap the current period, and before those one a year. Years of monthly builds would fill a page."""
    recent = [row for row in stored if row.period.overlaps(stored[-1].period)]
    yearly: list[StoredPeriod] = []
    for row in reversed(stored):
        if row not in recent and not (yearly and row.period.overlaps(yearly[0].period)):
            yearly.insert(0, row)
    return yearly + recent


@dataclass(frozen=True)
class Point:
    period: Period
    cost: Standing = NO_PATIENTS
    quality: Standing = NO_PATIENTS
    paid: Figure = None  # per member month, for primary care patients
    patients: int | None = None  # in primary care; only when nothing is hidden


@dataclass(frozen=True)
class Trend:
    points: list[Point]  # one for each period of the timeline
    specialty: str | None  # the one whose cost it follows
    is_paid_rounded: bool
    # By measure, in the period that the timeline compares with.
    earlier_rates: dict[int, float] = field(default_factory=dict)

    def at(self, period: Period) -> Point:
        return next(point for point in self.points if point.period == period)

    @property
    def has_earlier_results(self) -> bool:
        return any(point.cost.gap or point.quality.gap or isinstance(point.paid, float) for point in self.points[:-1])

    def standings(self, of: str) -> list[tuple[Period, Standing]]:
        """`of` is cost or quality. Empty when no period has a gap to draw."""
        standings = [(point.period, getattr(point, of)) for point in self.points]
        return standings if any(standing.gap for _, standing in standings) else []

    def reach(self, of: str) -> float:
        return reach_of(standing for _, standing in self.standings(of))

    @property
    def most_paid(self) -> float:
        return max((point.paid for point in self.points if isinstance(point.paid, float)), default=0)


@dataclass(frozen=True)
class Trends:
    timeline: Timeline
    of_groups: dict[str, Trend] = field(default_factory=dict)
    of_organizations: dict[str, Trend] = field(default_factory=dict)


def read_trends(
    marts: Marts, groups: Mapping[str, Group], organizations: Mapping[str, Organization], min_cell: MinCell
) -> Trends:
    trends = Trends(read_timeline(marts))
    if len(trends.timeline.periods) < 2:
        return trends
    history = _by_subject(gem_history.group_history(marts), trends.timeline)
    rates = _rates(marts, trends.timeline, min_cell)
    hidden_quality = {
        (row.subject, row.period_end)
        for rows in history.values()
        for row in rows
        if min_cell.is_small(row.quality_patients)
        or composite_would_reveal(rates[row.subject, row.period_end].values(), row.quality_reliability or 1, min_cell)
    }

    for tin, group in groups.items():
        if tin in history:
            hidden = {row.period_end for row in history[tin] if (tin, row.period_end) in hidden_quality}
            trend = _trend(group, history[tin], trends.timeline, hidden, min_cell)
            earlier_rates = _earlier_rates(tin, rates, trends.timeline, min_cell)
            trends.of_groups[tin] = replace(trend, earlier_rates=earlier_rates)

    for name, rows in _by_subject(gem_history.organization_history(marts), trends.timeline).items():
        if name in organizations:
            members = [row for member in organizations[name].members for row in history.get(member.tin, [])]
            trends.of_organizations[name] = _organization_trend(
                organizations[name], rows, members, hidden_quality, trends.timeline, min_cell
            )
    return trends


def _by_subject(rows: Iterable[PeriodResult], timeline: Timeline) -> dict[str, list[PeriodResult]]:
    ends = {period.end for period in timeline.periods}
    by_subject = defaultdict(list)
    for row in rows:
        if row.period_end in ends:
            by_subject[row.subject].append(row)
    return dict(by_subject)


def _rates(marts: Marts, timeline: Timeline, min_cell: MinCell) -> dict[tuple[str, date], Rates]:
    """By TIN and period. The current period's are left to the page, which knows more of them."""
    rates: dict[tuple[str, date], Rates] = defaultdict(dict)
    for row in gem_history.rate_history(marts, [period.end for period in timeline.periods[:-1]]):
        # With too little history a rate is understated, and a later one would look like an improvement.
        if row.rate is not None and row.conclusion != "too_little_history":
            rates[row.tin, row.period_end][row.measure_id] = earlier_rate(row, min_cell)
    return rates


def _earlier_rates(
    tin: str, rates: Mapping[tuple[str, date], Rates], timeline: Timeline, min_cell: MinCell
) -> dict[int, float]:
    """Beside this period's counts, the rate of an overlapping period would tell how few patients changed."""
    period = timeline.baseline if min_cell.size > 1 else timeline.compared_with
    if period is None:
        return {}
    places = 2 if min_cell.size > 1 else 3
    return {
        measure_id: round(rate.met / rate.eligible, places)
        for measure_id, rate in rates[tin, period.end].items()
        if rate.shown is Shown.IN_FULL
    }


def _organization_trend(
    organization: Organization,
    rows: list[PeriodResult],
    members: list[PeriodResult],
    hidden_quality: Collection[tuple[str, date]],
    timeline: Timeline,
    min_cell: MinCell,
) -> Trend:
    hidden, rounds_paid = set(), False
    for row in rows:
        in_period = [member for member in members if member.period_end == row.period_end]
        is_hidden = [
            (member.subject, row.period_end) in hidden_quality for member in in_period if member.quality_patients
        ]
        if min_cell.is_small(row.quality_patients) or members_composite_would_show(row.quality_patients, is_hidden):
            hidden.add(row.period_end)
        # What was paid for it, less what was paid for its groups that are shown, must not be a handful's.
        counts = [member.primary_care_patients or 0 for member in in_period]
        remainder = (row.primary_care_patients or 0) - sum(count for count in counts if not min_cell.is_small(count))
        rounds_paid |= min_cell.is_small(remainder)
    return _trend(organization, rows, timeline, hidden, min_cell, rounds_paid)


def _trend(
    subject: Group,
    rows: list[PeriodResult],
    timeline: Timeline,
    hidden_quality: Collection[date],
    min_cell: MinCell,
    rounds_paid: bool = False,
) -> Trend:
    """The current period's results are those that the rest of the page shows."""
    current = timeline.periods[-1]
    specialties = [row.cost_specialty for row in rows if row.cost_specialty]
    specialty = subject.cost.specialty if subject.cost else next(reversed(specialties), None)
    rounds_paid |= subject.people.get(PRIMARY_CARE) is HIDDEN
    points = {period: Point(period) for period in timeline.periods}
    for row in rows:
        cost, quality = _cost(row, specialty, min_cell), _quality(row)
        # An overlapping period's composite is made of much the same counts as the one that the page leaves out.
        is_like_hidden = subject.measures.hides_composite and row.period.overlaps(current)
        if row.quality_patients and (row.period_end in hidden_quality or is_like_hidden):
            quality = WITHHELD
        if row.period == current:
            cost = subject.cost.standing if subject.cost else cost
            quality = subject.quality or (WITHHELD if row.quality_patients else NO_PATIENTS)
        patients = row.primary_care_patients if min_cell.size <= 1 else None
        points[row.period] = Point(row.period, cost, quality, _paid(row, rounds_paid, min_cell), patients or None)
    return Trend(list(points.values()), specialty, rounds_paid)


def _cost(row: PeriodResult, specialty: str | None, min_cell: MinCell) -> Standing:
    """The history has the cost of primary care patients, and of those of the scorecard's specialty."""
    if specialty == PRIMARY_CARE:
        patients, conclusion = row.primary_care_patients, row.primary_care_conclusion
        gap = (row.primary_care_gap, row.primary_care_gap_low, row.primary_care_gap_high)
    elif row.cost_specialty in (specialty, None):
        patients, conclusion = row.cost_patients, row.cost_conclusion
        gap = (row.cost_gap, row.cost_gap_low, row.cost_gap_high)
    else:
        return OTHER_SPECIALTY
    if not patients:
        return NO_PATIENTS
    return WITHHELD if min_cell.is_small(patients) else _standing(conclusion, *gap)


def _quality(row: PeriodResult) -> Standing:
    if not row.quality_patients:
        return NO_PATIENTS
    return _standing(row.quality_conclusion, row.quality_gap, row.quality_gap_low, row.quality_gap_high)


def _standing(conclusion: str | None, gap: float | None, low: float | None, high: float | None) -> Standing:
    if conclusion not in COMPARED or gap is None or low is None or high is None:
        return Standing("too_few_peers" if conclusion == "too_few_groups" else conclusion or "not_rated")
    return Standing(conclusion, Gap.rounded(gap, low, high))


def _paid(row: PeriodResult, is_rounded: bool, min_cell: MinCell) -> Figure:
    if row.paid_per_member_month is None:
        return None
    fewest_members = math.ceil((row.member_months or 0) / 12)
    if min_cell.is_small(row.primary_care_patients or 0, fewest_members):
        return HIDDEN
    return two_digits(row.paid_per_member_month) if is_rounded else float(round(row.paid_per_member_month))
