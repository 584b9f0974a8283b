"""Where a physician or a group stands among peers, in the same terms for every measure."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from physician_profiling.report.suppression import Figure
from physician_profiling.results.cad_attribution import Tier
from physician_profiling.results.organizations import NOBODY_OUTSIDE
from physician_profiling.results.ratings import Rating
from physician_profiling.wording import signed

# The customary bar for judging one physician or group.
RELIABLE = 0.7
# Rule R6: a gap of up to this much either way is no difference.
MARGIN = 0.1
COMPARED = ("higher", "lower", "no_different", "cannot_tell")


@dataclass(frozen=True)
class Gap:
    """Rule R7. It is rounded as it is printed, so that no picture or attribute tells more than the text."""

    estimate: float
    low: float
    high: float

    @classmethod
    def rounded(cls, estimate: float, low: float, high: float) -> "Gap":
        """To whole percents, but not where that would make the interval look like another conclusion's."""
        boundaries = [0.0]
        furthest = max(-low, high)
        # Just past the margin is "cannot tell", and on it would read as "no different".
        rounds_onto_margin = furthest > MARGIN and round(furthest, 2) == MARGIN
        if low < 0 < high and rounds_onto_margin:
            boundaries += [-MARGIN, MARGIN]
        return cls(round(estimate, 2), _rounded_limit(low, boundaries), _rounded_limit(high, boundaries))

    @property
    def interval(self) -> str:
        low, high = (signed(limit, 0 if limit == round(limit, 2) else 1) for limit in (self.low, self.high))
        return f"{low} to {high}"

    def __str__(self) -> str:
        return f"{signed(self.estimate)} (95% interval {self.interval})"


def _rounded_limit(limit: float, boundaries: list[float]) -> float:
    whole = round(limit, 2)
    if whole not in boundaries or limit == whole:
        return whole
    finer = round(limit, 3)
    return finer if finer != whole else round(whole + math.copysign(0.001, limit - whole), 3)


@dataclass(frozen=True)
class Standing:
    conclusion: str  # one of COMPARED, or the reason for none
    gap: Gap | None = None  # only with one of COMPARED
    reliability: Figure = None
    # The raw figure and the peers', before chance is allowed for.
    observed: float | None = None
    peers: float | None = None
    observed_gap: float | None = None
    # For each episode or patient: what peers would cost, and the gap.
    peer_dollars: float | None = None
    gap_dollars: float | None = None
    gap_dollars_interval: tuple[float, float] | None = None

    @property
    def is_compared(self) -> bool:
        return self.conclusion in COMPARED


def reach_of(standings: Iterable[Standing]) -> float:
    """How far the scale of their pictures goes on each side of the peers, in tenths."""
    gaps = [standing.gap for standing in standings if standing.gap]
    return math.ceil(10 * max([0.2, *(max(-gap.low, gap.high) for gap in gaps)])) / 10


def standing_of(rating: Rating) -> Standing:
    has_too_few_peers = rating.has_too_few_peers and rating.conclusion != NOBODY_OUTSIDE
    conclusion = "too_few_peers" if has_too_few_peers else rating.conclusion
    observed, peers, expected = rating.observed, rating.peers, rating.expected_cost
    shrunken, low, high = rating.shrunken, rating.shrunken_ci_low, rating.shrunken_ci_high
    if observed is None or not peers or shrunken is None or low is None or high is None:
        return Standing(conclusion, None, rating.reliability, observed, peers)
    gap = Gap.rounded(shrunken / peers - 1, low / peers - 1, high / peers - 1)
    return Standing(
        conclusion,
        gap if conclusion in COMPARED else None,
        rating.reliability,
        observed,
        peers,
        observed_gap=observed / peers - 1,
        peer_dollars=None if expected is None else peers * expected,
        gap_dollars=None if expected is None else (shrunken - peers) * expected,
        gap_dollars_interval=None if expected is None else ((low - peers) * expected, (high - peers) * expected),
    )


def rule_standing(tier: Tier) -> Standing:
    if tier.conclusion not in COMPARED or tier.gap is None or tier.gap_low is None or tier.gap_high is None:
        return Standing(tier.conclusion)
    return Standing(tier.conclusion, Gap.rounded(tier.gap, tier.gap_low, tier.gap_high))
