"""What CAD's own page may show: its costs, its risk model, and its results over all providers."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

from physician_profiling.report.funnels import Funnel, cad_funnel
from physician_profiling.report.providers import STRATA, Provider
from physician_profiling.report.sensitivity import RuleEffect, read_sensitivity
from physician_profiling.report.suppression import Count, Figure, Hidden, MinCell, unless
from physician_profiling.report.top_lists import TopList, read_top_lists
from physician_profiling.results import cad_risk, cad_summaries
from physician_profiling.results.cad_risk import Decile
from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class CostLine:
    category: str
    mean: float | Hidden
    share_of_cost: Figure
    median: Figure
    standard_deviation: Figure
    p95: Figure
    stratum_means: list[Figure]


@dataclass(frozen=True)
class CostTable:
    categories: list[CostLine]
    total: CostLine
    stratum_episodes: list[Count]


@dataclass(frozen=True)
class Risk:
    model: str
    observed_to_predicted: float | None
    r_squared: float | None
    deciles: list[Decile]  # none, when they are small


@dataclass(frozen=True)
class CadOverview:
    funnel: Funnel
    costs: CostTable | None
    risk: Risk | None
    providers: int
    verdicts: Counter[str]
    sensitivity: list[RuleEffect]
    top_lists: dict[str, list[TopList]]
    rounding_step: int

    @property
    def charted_costs(self) -> dict[str, float]:
        lines = self.costs.categories if self.costs else []
        return {line.category: line.mean for line in lines if not isinstance(line.mean, Hidden)}


def read_cad_overview(marts: Marts, providers: Collection[Provider], min_cell: MinCell) -> CadOverview:
    funnel = cad_funnel(marts, min_cell)
    return CadOverview(
        funnel=funnel,
        costs=read_costs(marts, min_cell),
        risk=read_risk(marts, min_cell),
        providers=len(providers),
        # Hidden providers stay out, or the tally would say on which side of cad_min_episodes they are.
        verdicts=Counter(provider.cost.standing.conclusion for provider in providers if provider.cost),
        sensitivity=read_sensitivity(marts, funnel, min_cell),
        top_lists=read_top_lists(marts, min_cell),
        rounding_step=min_cell.step,
    )


def read_costs(marts: Marts, min_cell: MinCell) -> CostTable | None:
    """None when there are no episodes, or too few to describe."""
    rows = {(row.stratum, row.category): row for row in cad_summaries.cost_distribution(marts)}
    total = rows.get(("all", "total"))
    if total is None or min_cell.is_small(total.episodes):
        return None

    def count(stratum: str, category: str) -> int:
        return rows[stratum, category].episodes_with_cost if (stratum, category) in rows else 0

    categories = sorted(name for stratum, name in rows if stratum == "all" and name != "total" and count("all", name))
    hidden = min_cell.in_total({name: (count("all", name),) for name in categories})
    splits = {name: tuple(count(stratum, name) for stratum in STRATA) for name in categories}
    hides_strata = min_cell.is_small(*(count(stratum, "total") for stratum in STRATA))
    hides_strata |= _strata_give_away_sharing(marts, min_cell)
    unsplit = {*categories, "total"} if hides_strata else min_cell.in_total(splits, hidden)

    def line(name: str) -> CostLine:
        row, is_hidden = rows["all", name], name in hidden
        means = [rows[stratum, name].mean if (stratum, name) in rows else None for stratum in STRATA]
        return CostLine(
            category=name,
            mean=unless(is_hidden, row.mean),
            share_of_cost=unless(is_hidden, row.share_of_cost),
            median=unless(is_hidden, row.median),
            standard_deviation=unless(is_hidden, row.standard_deviation),
            p95=unless(is_hidden, row.p95),
            stratum_means=[unless(name in unsplit, mean) for mean in means],
        )

    # Hidden lines go last and by name, so that their place tells nothing.
    categories.sort(key=lambda name: 0 if name in hidden else -rows["all", name].mean)
    episodes = [unless(hides_strata, count(stratum, "total")) for stratum in STRATA]
    return CostTable([line(name) for name in categories], line("total"), episodes)


def _strata_give_away_sharing(marts: Marts, min_cell: MinCell) -> bool:
    """A stratum's national count is its episodes, plus those shared, less those unattributed.

    That hides both numbers, unless the totals show that there are none of one kind.
    """
    counts = cad_summaries.episode_counts(marts)
    unattributed = [count.unattributed for count in counts]
    shared = [count.pairs - count.attributed_episodes for count in counts]
    return not (any(unattributed) and any(shared)) and min_cell.is_small(*unattributed, *shared)


def read_risk(marts: Marts, min_cell: MinCell) -> Risk | None:
    fit = cad_risk.fit(marts)
    if fit is None or min_cell.is_small(fit.episodes):
        return None
    deciles = cad_risk.deciles(marts)
    if min_cell.is_small(*(decile.episodes for decile in deciles)):
        deciles = []
    return Risk(fit.risk_model, fit.observed_to_predicted, fit.r_squared, deciles)
