"""The overview's picture of groups' cost against their quality. It is drawn in HTML, so that each point is a link."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from string import ascii_uppercase

from matplotlib.ticker import MaxNLocator

from physician_profiling.report.groups import Group
from physician_profiling.report.standing import Standing

# At each end.
NAMED_FOR_COST, NAMED_FOR_QUALITY = 4, 2


@dataclass(frozen=True)
class NamedGroup:
    group: Group
    letter: str  # empty when it has no point


@dataclass(frozen=True)
class Point:
    group: Group
    letter: str | None
    # Fractions of each axis.
    x: float
    y: float


@dataclass(frozen=True)
class Tick:
    value: float
    place: float


@dataclass(frozen=True)
class Scatter:
    points: list[Point]
    across: list[Tick]
    up: list[Tick]
    named: list[NamedGroup]
    hidden_composites: int
    cost_verdicts: Counter[str]
    quality_verdicts: Counter[str]


def read_scatter(groups: Collection[Group]) -> Scatter:
    costs = {group.tin: group.cost.standing for group in groups if group.cost and group.cost.standing.is_compared}
    qualities = {group.tin: group.quality for group in groups if group.quality and group.quality.is_compared}
    tins = [*_ends(costs, NAMED_FOR_COST), *_ends(qualities, NAMED_FOR_QUALITY)]
    by_tin = {group.tin: group for group in groups}
    named = [by_tin[tin] for tin in dict.fromkeys(tins)]
    plotted = [group for group in groups if group.tin in costs and group.tin in qualities]
    lettered = [group.tin for group in named if group.tin in costs and group.tin in qualities]
    letters = dict(zip(lettered, ascii_uppercase, strict=False))

    across = _axis([_at(costs[group.tin]) for group in plotted])
    up = _axis([_at(qualities[group.tin]) for group in plotted])
    points = [
        Point(
            group=group,
            letter=letters.get(group.tin),
            x=_place(_at(costs[group.tin]), across),
            y=_place(_at(qualities[group.tin]), up),
        )
        for group in plotted
    ]
    return Scatter(
        # Lettered points go on top.
        points=sorted(points, key=lambda point: bool(point.letter)),
        across=[Tick(tick, _place(tick, across)) for tick in across],
        up=[Tick(tick, _place(tick, up)) for tick in up],
        named=[NamedGroup(group, letters.get(group.tin, "")) for group in named],
        hidden_composites=sum(group.measures.hides_composite for group in groups),
        cost_verdicts=Counter(standing.conclusion for standing in costs.values()),
        quality_verdicts=Counter(standing.conclusion for standing in qualities.values()),
    )


def _ends(standings: dict[str, Standing], count: int) -> list[str]:
    """The TINs that are furthest above their peers and furthest below, of those that surely are."""
    ranked = sorted(standings, key=lambda tin: -_at(standings[tin]))
    higher, lower = ([tin for tin in ranked if standings[tin].conclusion == side] for side in ("higher", "lower"))
    return higher[:count] + lower[-count:]


def _at(standing: Standing) -> float:
    return standing.gap.estimate if standing.gap else 0


def _axis(values: list[float]) -> list[float]:
    """Ticks in whole percents, with room on both sides of the peers."""
    low, high = 100 * min([-0.04, *values]), 100 * max([0.04, *values])
    margin = (high - low) / 25
    locator = MaxNLocator(7, steps=[1, 2, 5, 10], integer=True)
    return [tick / 100 for tick in locator.tick_values(low - margin, high + margin)]


def _place(value: float, ticks: list[float]) -> float:
    return (value - ticks[0]) / (ticks[-1] - ticks[0])
