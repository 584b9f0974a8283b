"""A physician's or a group's cost against peers, with its reasons: CAD episodes, and a group's total cost.

When the number of episodes or patients is hidden, dollars are rounded to two significant digits. Reliability, the
observed-to-expected ratio, utilization and dollars at stake are then left out, because each would reveal the number.
"""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field, replace

from physician_profiling.report.drivers import Bar, Drivers, read_drivers
from physician_profiling.report.standing import Standing, standing_of
from physician_profiling.report.suppression import HIDDEN, Count, Hidden, HiddenInTree, MinCell, two_digits
from physician_profiling.results import cad_ratings, gem_costs, organizations
from physician_profiling.results.cad_ratings import EpisodeRating
from physician_profiling.results.gem_costs import GroupCost
from physician_profiling.results.marts import Marts
from physician_profiling.wording import round_dollars


@dataclass(frozen=True)
class Stake:
    """Rule R8: the marts' excess_cost, with its interval."""

    dollars: float
    low: float
    high: float

    @property
    def interval(self) -> str:
        return f"{round_dollars(self.low)} to {round_dollars(self.high)}"

    def __str__(self) -> str:
        return f"{round_dollars(self.dollars)} (95% interval {self.interval})"


@dataclass(frozen=True)
class Cost:
    unit: str  # episode or patient
    cases: Count
    min_cases: int
    mean: float | None
    standing: Standing
    drivers: Drivers
    strata: dict[str, Standing] = field(default_factory=dict)  # in each that is compared
    specialty: str | None = None

    @property
    def is_rounded(self) -> bool:
        return isinstance(self.cases, Hidden)

    @property
    def stake(self) -> Stake | None:
        """Of a total cost that has a verdict. None with the patients hidden, since it would count them."""
        each, interval = self.standing.gap_dollars, self.standing.gap_dollars_interval
        if self.unit != "patient":
            return None
        if not (self.standing.is_compared and isinstance(self.cases, int)) or each is None or interval is None:
            return None
        low, high = interval
        return Stake(each * self.cases, low * self.cases, high * self.cases)


def with_count_hidden(cost: Cost, shown_as: Hidden) -> Cost:
    """Each mean is a total over the count, and reliability follows from it, so in full they would give it away."""

    def rounded(bar: Bar) -> Bar:
        return Bar(bar.names, two_digits(bar.own), two_digits(bar.peers))

    services = map(rounded, cost.drivers.services)
    drivers = replace(
        cost.drivers,
        costs=[rounded(bar) for bar in cost.drivers.costs],
        # Few denominators give a whole number of admissions at the stated rate.
        uses={},
        uses_left_out=[*cost.drivers.uses, *cost.drivers.uses_left_out],
        services=[bar for bar in services if round(bar.own) != round(bar.peers)],
    )
    whole = cost.standing
    standing = Standing(
        whole.conclusion,
        whole.gap,
        reliability=HIDDEN,
        peer_dollars=whole.peer_dollars and two_digits(whole.peer_dollars),
        gap_dollars=whole.gap_dollars and two_digits(whole.gap_dollars),
    )
    return replace(cost, cases=shown_as, mean=cost.mean and two_digits(cost.mean), standing=standing, drivers=drivers)


def episode_costs(
    marts: Marts,
    level: str,
    cases: dict[str, int],
    hidden: HiddenInTree,
    repeats: HiddenInTree | None,
    min_cell: MinCell,
) -> dict[str, Cost]:
    """For the providers or the TINs in `cases`, less those whose rating rests on few episodes."""
    drivers = read_drivers(
        cad_ratings.drivers(marts, level), cad_ratings.service_differences(marts, level), hidden, min_cell, repeats
    )
    strata: dict[str, dict[str, Standing]] = defaultdict(dict)
    for in_stratum in cad_ratings.stratum_ratings(marts, level):
        standing = standing_of(in_stratum)
        if standing.is_compared and not min_cell.is_small(in_stratum.episodes):
            strata[in_stratum.subject][in_stratum.stratum] = standing
    costs = {}
    for rating in cad_ratings.ratings(marts, level):
        if rating.subject in cases and not min_cell.is_small(rating.episodes):
            cost = _episode_cost(marts, rating, cases[rating.subject], drivers.get(rating.subject, Drivers()))
            costs[rating.subject] = replace(cost, strata=strata[rating.subject])
    return costs


def _episode_cost(marts: Marts, rating: EpisodeRating, cases: int, drivers: Drivers) -> Cost:
    return Cost(
        unit="episode",
        cases=cases,
        min_cases=int(marts.parameters["cad_min_episodes"]),
        mean=rating.observed_cost,
        standing=standing_of(rating),
        drivers=drivers,
    )


def group_episode_costs(marts: Marts, with_colleagues: Collection[str], min_cell: MinCell) -> dict[str, Cost]:
    """A group's episodes are a range. Otherwise a reader could subtract its physicians' counts and find a hidden one.

    Where one physician has them all, the reasons are left to that physician's page, which may have to hide some.
    """
    counts = {row.subject: row.episodes + row.episodes_left_out for row in cad_ratings.ratings(marts, "cad_group")}
    cases = {tin: count for tin, count in counts.items() if not min_cell.is_small(count)}
    hidden = {tin for tin in counts if tin not in cases or (min_cell.size > 1 and tin not in with_colleagues)}
    costs = episode_costs(marts, "cad_group", cases, HiddenInTree(hidden), None, min_cell)
    return {tin: _with_range(cost, cases[tin], min_cell) for tin, cost in costs.items()}


def organization_episode_costs(marts: Marts, min_cell: MinCell) -> dict[str, Cost]:
    """With a range for the episodes, as a group has."""
    costs = {}
    for rating in organizations.episode_ratings(marts):
        episodes = rating.episodes + rating.episodes_left_out
        if not min_cell.is_small(episodes, rating.episodes):
            costs[rating.subject] = _with_range(_episode_cost(marts, rating, episodes, Drivers()), episodes, min_cell)
    return costs


def _with_range(cost: Cost, episodes: int, min_cell: MinCell) -> Cost:
    if min_cell.step == 1:
        return cost
    most = min_cell.rounded_up(episodes)
    return with_count_hidden(cost, Hidden(f"{most - min_cell.step + 1:,} to {most:,}"))


def total_costs(marts: Marts, hidden_counts: Collection[tuple[str, str]], min_cell: MinCell) -> dict[str, list[Cost]]:
    """By TIN, in each specialty that may be shown. The scorecard's specialty is first."""
    hidden = HiddenInTree({gem_costs.subject(tin, specialty) for tin, specialty in hidden_counts})
    drivers = read_drivers(gem_costs.drivers(marts), gem_costs.service_differences(marts), hidden, min_cell)
    costs = defaultdict(list)
    for row in gem_costs.group_costs(marts):
        if not min_cell.is_small(row.patients):
            cost = patient_cost(marts, row, drivers.get(gem_costs.subject(row.tin, row.specialty), Drivers()))
            is_hidden = (row.tin, row.specialty) in hidden_counts
            costs[row.tin].append(with_count_hidden(cost, HIDDEN) if is_hidden else cost)
    return costs


def patient_cost(marts: Marts, row: GroupCost, drivers: Drivers) -> Cost:
    return Cost(
        unit="patient",
        cases=row.patients,
        min_cases=int(marts.parameters["gem_min_patients"]),
        mean=row.observed_per_patient,
        standing=standing_of(row),
        drivers=drivers,
        specialty=row.specialty,
    )
