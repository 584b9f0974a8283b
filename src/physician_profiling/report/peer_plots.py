"""A funnel plot for each specialty, and each provider's place on theirs."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from tqdm import tqdm

from physician_profiling.report import charts
from physician_profiling.report.providers import Provider
from physician_profiling.report.rendering import file_stem
from physician_profiling.wording import counted


@dataclass(frozen=True)
class Plot:
    path: str
    title: str


@dataclass(frozen=True)
class Place:
    path: str
    # Fractions of the plot's width, and of its height from the top.
    x: float
    y: float


def draw_peer_plots(providers: Iterable[Provider], folder: Path) -> tuple[list[Plot], dict[str, Place]]:
    """The largest specialty is first. The places are by provider."""
    by_specialty, points = defaultdict(list), {}
    for provider in providers:
        cost = provider.cost
        if cost and cost.standing.gap and isinstance(cost.cases, int):
            by_specialty[provider.specialty_code].append(provider)
            points[provider.provider_id] = (cost.cases, cost.standing.conclusion, cost.standing.gap)
    plots, places = [], {}
    largest_first = sorted(by_specialty.items(), key=lambda item: (-len(item[1]), item[0]))
    for code, members in tqdm(largest_first, unit=" charts", delay=3, mininterval=1):
        if len(members) == 1:
            continue
        path = f"charts/funnel-{file_stem(code)}.svg"
        positions = charts.funnel_plot(folder / path, [points[member.provider_id] for member in members])
        plots.append(Plot(path, f"{members[0].specialty}, {counted(len(members), 'provider')}"))
        for member, (x, y) in zip(members, positions, strict=True):
            places[member.provider_id] = Place(path, x, y)
    return plots, places
