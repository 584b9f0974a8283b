"""What the overview may show of how the results change with the attribution rule."""

from dataclasses import dataclass

from physician_profiling.report.funnels import Funnel
from physician_profiling.report.providers import RULES
from physician_profiling.report.suppression import HIDDEN, NEARLY_ALL, Figure, MinCell
from physician_profiling.results import cad_attribution
from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class RuleEffect:
    rule: str
    coverage: Figure  # the share of episodes that it attributes
    providers: int
    compared: int
    changing_tier: float | None
    changing_verdict: float | None


def read_sensitivity(marts: Marts, funnel: Funnel, min_cell: MinCell) -> list[RuleEffect]:
    _, episodes, attributed = funnel.counts
    _, episodes_shown, attributed_shown = funnel.milestones
    if episodes_shown in (0, HIDDEN):
        return []
    rows = {row.attribution_rule: row for row in cad_attribution.sensitivity(marts)}
    counts = {rule: rows[rule].attributed_episodes for rule in RULES}

    # A share of a known total is a count. It must not be near another, nor be one that the funnel hides.
    hidden = min_cell.apart(counts, [episodes])
    if attributed_shown != attributed:
        hidden |= {rule for rule in RULES if counts[rule] == attributed}
    pairs = cad_attribution.pair_count(marts)
    hidden |= {rule for rule in RULES if min_cell.is_small(counts[rule] - pairs)}

    effects = []
    for rule in RULES:
        row = rows[rule]
        coverage: Figure = row.share_attributed
        if rule in hidden:
            coverage = NEARLY_ALL if min_cell.is_nearly_all(counts[rule], episodes) else HIDDEN
        effects.append(
            RuleEffect(
                rule,
                coverage,
                row.providers,
                compared=row.providers_rated_under_both,
                changing_tier=row.share_changing_tier,
                changing_verdict=row.share_changing_verdict,
            )
        )
    return effects
