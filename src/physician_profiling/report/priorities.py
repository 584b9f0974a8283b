"""Where most is at stake, in dollars and in patients short of a measure (rule R8).

Every figure here is one that a group's page shows, or a sum of such, so it can give nothing more away.

The groups that are listed may be of any specialty. A measure's patients short are summed over the groups that have
primary care patients, so a patient whom two such groups share counts in each.
"""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass

from physician_profiling.report.costs import Cost, Stake
from physician_profiling.report.groups import Group
from physician_profiling.report.rates import Measure

GROUPS_SHOWN, MEASURES_SHOWN = 8, 6


@dataclass(frozen=True)
class CostlyGroup:
    group: Group
    cost: Cost
    stake: Stake


@dataclass(frozen=True)
class ShortMeasure:
    name: str
    patients_short: int
    groups_short: int
    groups_lower: int  # those whose verdict is lower than peers


@dataclass(frozen=True)
class Priorities:
    groups: list[CostlyGroup]  # most dollars at stake first
    # A group's specialties share patients, so the total is of primary care alone: the groups that are surely higher.
    higher_primary_care: list[Stake]
    stakes_hidden: int
    measures: list[ShortMeasure]

    @property
    def total(self) -> float:
        return sum(stake.dollars for stake in self.higher_primary_care)

    @property
    def scale(self) -> tuple[float, float]:
        """It holds every interval, and zero."""
        return min(0, *(line.stake.low for line in self.groups)), max(line.stake.high for line in self.groups)


def read_priorities(groups: Collection[Group]) -> Priorities:
    costs = [(group, cost) for group in groups for cost in group.costs]
    costly = [CostlyGroup(group, cost, stake) for group, cost in costs if (stake := cost.stake) and stake.dollars > 0]
    costly.sort(key=lambda line: -line.stake.dollars)
    higher = [line for line in costly if line.cost.standing.conclusion == "higher"]
    return Priorities(
        groups=costly[:GROUPS_SHOWN],
        higher_primary_care=[line.stake for line in higher if line.cost.specialty == "primary_care"],
        stakes_hidden=sum(cost.is_rounded and cost.standing.conclusion == "higher" for _, cost in costs),
        measures=_short_measures([group for group in groups if "primary_care" in group.people]),
    )


def _short_measures(groups: Collection[Group]) -> list[ShortMeasure]:
    by_name: dict[str, list[Measure]] = defaultdict(list)
    for group in groups:
        for line in group.measures.lines:
            if line.patients_short:
                by_name[line.name].append(line)
    measures = [
        ShortMeasure(
            name,
            patients_short=sum(line.patients_short or 0 for line in lines),
            groups_short=len(lines),
            groups_lower=sum(line.standing is not None and line.standing.conclusion == "lower" for line in lines),
        )
        for name, lines in by_name.items()
    ]
    return sorted(measures, key=lambda measure: (-measure.patients_short, measure.name))[:MEASURES_SHOWN]
