"""What each provider's page may show of their CAD episodes.

- A provider with few episodes is listed with no figure, verdict or chart point.
- If a specialty's hidden providers add up to a small count, the smallest of its other providers is hidden too.
- If a specialty's total is small, its peer and non-peer columns are hidden, along with those of other specialties until
  their sum is not small. If that is not enough, the column for everyone is hidden.
- The shares with an O/E ratio of 2.0 and of 2.5 or more, and the strata, are hidden when either side of the split is
  small, and are then protected in the same two ways. The share in the peers' top quarter is hidden, with its interval,
  when either side is small. A share needs 11 episodes on each side by default, so most providers' shares are hidden.

The observed-to-expected (O/E) ratio at the top of the page is total observed cost over total expected cost. The one in
the provider summary is the average of the episodes' ratios, as in the published measure.
"""

from collections import defaultdict
from dataclasses import dataclass

from physician_profiling.report.costs import Cost, episode_costs
from physician_profiling.report.standing import Standing, rule_standing
from physician_profiling.report.suppression import HIDDEN, Cell, Figure, Hidden, HiddenInTree, MinCell, unless
from physician_profiling.results import cad_attribution, cad_summaries
from physician_profiling.results.cad_attribution import Tier
from physician_profiling.results.cad_summaries import ProviderSummary, Summary
from physician_profiling.results.marts import Marts
from physician_profiling.wording import specialty_name

STRATA = ("single", "multiple")
RULES = ("published", "plurality_of_visits", "majority_of_visits", "plurality_of_cost")
STATISTICS = [f"{name}_{of}" for name in ("observed", "expected", "ratio") for of in ("mean", "min", "median", "max")]

# No provider id or specialty code is empty, so this can stand for the episodes that have neither.
NOBODY = ""

Summaries = dict[tuple[str, str], ProviderSummary]  # one provider's, by stratum and comparison group


@dataclass(frozen=True)
class WholeSpecialty:
    """The specialty's figure in place of the peers', which would give away the provider's."""

    value: float | None


@dataclass(frozen=True)
class UpperQuartile:
    """The share of a provider's episodes that are in the peers' costliest quarter, and its interval."""

    share: Figure
    low: Figure
    high: Figure


@dataclass(frozen=True)
class RuleLine:
    """A provider's result under one attribution rule."""

    rule: str
    ratio: Figure
    tier: str | Hidden
    standing: Standing
    changes_tier: bool | None = None


@dataclass(frozen=True)
class Provider:
    provider_id: str
    name: str | None
    specialty_code: str
    specialty: str
    is_hidden: bool
    figures: dict[str, list[Figure | WholeSpecialty]]  # for the provider, peers, non-peers and everyone
    upper_quartile: UpperQuartile | None
    cost: Cost | None
    rules: list[RuleLine]

    @property
    def title(self) -> str:
        return self.name or f"Provider {self.provider_id}"

    @property
    def episodes(self) -> Figure | WholeSpecialty:
        return self.figures["episodes"][0]

    @property
    def changes_tier(self) -> bool | None:
        changes = [rule.changes_tier for rule in self.rules[1:] if rule.changes_tier is not None]
        return any(changes) if changes else None


def read_providers(marts: Marts, min_cell: MinCell) -> dict[str, Provider]:
    summaries: dict[str, Summaries] = defaultdict(dict)
    for row in cad_summaries.provider_summaries(marts):
        summaries[row.provider_id][row.stratum, row.comparison_group] = row
    specialties = {(row.provider_type, row.stratum): row for row in cad_summaries.specialty_summaries(marts)}
    tiers = {(row.provider_id, row.attribution_rule): row for row in cad_attribution.tiers(marts)}
    names, specialty_names = marts.provider_names(), marts.specialty_names()
    episodes, over_2, over_2_5, strata = _suppress(marts, summaries, min_cell)

    # Each line of the page: its stratum, its column in the marts, and what is hidden of it.
    lines = {name: ("all", name, episodes) for name in ["episodes", *STATISTICS]}
    lines["share_ratio_ge_2"] = ("all", "share_ratio_ge_2", over_2)
    lines["share_ratio_ge_2_5"] = ("all", "share_ratio_ge_2_5", over_2_5)
    lines |= {f"{stratum}_{name}": (stratum, name, strata) for stratum in STRATA for name in ("episodes", "ratio_mean")}

    counts = {key: rows["all", "provider"].episodes for key, rows in summaries.items() if key not in episodes.providers}
    costs = episode_costs(marts, "cad_provider", counts, episodes, strata, min_cell)

    providers = {}
    for provider_id, rows in summaries.items():
        own = rows["all", "provider"]
        is_hidden = provider_id in episodes.providers
        providers[provider_id] = Provider(
            provider_id,
            names.get(provider_id),
            own.provider_type,
            specialty_name(own.provider_type, specialty_names),
            is_hidden,
            {name: _line(rows, specialties, *line) for name, line in lines.items()},
            None if is_hidden else _upper_quartile(own, min_cell),
            costs.get(provider_id),
            [_rule(rule, tiers.get((provider_id, rule)), min_cell) for rule in RULES if not is_hidden],
        )
    return providers


def _suppress(marts: Marts, summaries: dict[str, Summaries], min_cell: MinCell) -> tuple[HiddenInTree, ...]:
    own = {provider_id: rows["all", "provider"] for provider_id, rows in summaries.items()}
    specialty_of = {provider_id: row.provider_type for provider_id, row in own.items()} | {NOBODY: NOBODY}

    counts: dict[str, Cell] = {provider_id: (row.episodes,) for provider_id, row in own.items()}
    start = HiddenInTree(
        {provider_id for provider_id, row in own.items() if min_cell.is_small(row.episodes_with_ratio)}
    )
    pairs = sum(row.episodes for row in own.values())
    for total in cad_summaries.episode_counts(marts):
        # When no episode is shared, the overview's total less the providers' is the number left unattributed.
        if total.stratum == "all" and min_cell.is_small(total.unattributed) and total.attributed_episodes == pairs:
            counts[NOBODY] = (total.unattributed,)
            start.national = True
    episodes = min_cell.in_tree(counts, specialty_of, start)

    # A share splits the episodes in two, and the share at 2.5 splits those at 2.0 again. Neither side may be small.
    at_2: dict[str, Cell] = {}
    at_2_5: dict[str, Cell] = {}
    by_stratum: dict[str, Cell] = {}
    for provider_id, row in own.items():
        from_2 = round((row.share_ratio_ge_2 or 0) * row.episodes_with_ratio)
        from_2_5 = round((row.share_ratio_ge_2_5 or 0) * row.episodes_with_ratio)
        at_2[provider_id] = (from_2, row.episodes_with_ratio - from_2)
        at_2_5[provider_id] = (from_2_5, from_2 - from_2_5)
        by_stratum[provider_id] = tuple(summaries[provider_id][stratum, "provider"].episodes for stratum in STRATA)
    over_2 = min_cell.in_tree(at_2, specialty_of, episodes)
    over_2_5 = min_cell.in_tree(at_2_5, specialty_of, over_2)
    strata = min_cell.in_tree(by_stratum, specialty_of, episodes)
    return episodes, over_2, over_2_5, strata


def _line(
    rows: Summaries, specialties: dict[tuple[str, str], Summary], stratum: str, column: str, hidden: HiddenInTree
) -> list[Figure | WholeSpecialty]:
    own = rows[stratum, "provider"]
    hides_own, hides_specialty = own.provider_id in hidden.providers, own.provider_type in hidden.specialties
    if hides_specialty:
        peers: Figure | WholeSpecialty = HIDDEN
    elif hides_own:
        peers = WholeSpecialty(getattr(specialties.get((own.provider_type, stratum)), column, None))
    else:
        peers = getattr(rows[stratum, "peer"], column)
    return [
        unless(hides_own, getattr(own, column)),
        peers,
        unless(hides_specialty or hidden.national, getattr(rows[stratum, "non_peer"], column)),
        unless(hidden.national, getattr(rows[stratum, "national"], column)),
    ]


def _upper_quartile(own: ProviderSummary, min_cell: MinCell) -> UpperQuartile | None:
    if own.episodes_ge_peer_p75 is None:
        return None
    is_small = min_cell.is_small(own.episodes_ge_peer_p75, own.episodes_with_ratio - own.episodes_ge_peer_p75)
    return UpperQuartile(
        share=unless(is_small, own.share_ge_peer_p75),
        low=unless(is_small, own.share_ci_low),
        high=unless(is_small, own.share_ci_high),
    )


def _rule(rule: str, row: Tier | None, min_cell: MinCell) -> RuleLine:
    """Episodes are left out: from one rule to the next they differ by a few."""
    if row is None or not row.episodes:
        return RuleLine(rule, ratio=None, tier="unrated", standing=Standing("no_episodes"))
    if min_cell.is_small(row.episodes):
        return RuleLine(rule, ratio=HIDDEN, tier=HIDDEN, standing=Standing("hidden"))
    standing = Standing("none_given") if row.verdict == "too_few_episodes" else rule_standing(row)
    return RuleLine(rule, row.observed_to_expected, row.tier, standing, row.changes_tier)
