"""Where a physician or a group stands among peers, in the same terms for every measure."""

import math
from dataclasses import dataclass
from typing import Any

from physician_profiling.database import Row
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
        if low < 0 < high and round(max(-low, high), 2) == MARGIN < max(-low, high):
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
    reliability: Any = None
    # The raw figure and the peers', before chance is allowed for.
    observed: float | None = None
    peers: float | None = None
    observed_gap: float | None = None
    # For each episode or patient: what peers would cost, and the gap.
    peer_dollars: float | None = None
    gap_dollars: float | None = None

    @property
    def is_compared(self) -> bool:
        return self.conclusion in COMPARED


def episode_standing(row: Row) -> Standing:
    peers = row.specialty_ratio if hasattr(row, "specialty_ratio") else row.peer_ratio
    expected = row.expected_total / row.episodes if row.episodes else None
    return _standing(row, row.observed_to_expected, peers, row.shrunken_ratio, expected)


def cost_standing(row: Row) -> Standing:
    return _standing(row, row.observed_to_expected, row.peer_ratio, row.shrunken_ratio, row.expected_per_patient)


def quality_standing(row: Row) -> Standing:
    return _standing(row, row.composite, row.peer_composite, row.shrunken_composite)


def rate_standing(row: Row) -> Standing:
    return _standing(row, row.rate, row.peer_rate, row.shrunken_rate)


def rule_standing(row: Row) -> Standing:
    """A row of cad_provider_tiers. In a database of an earlier release it has no interval."""
    limits = (row.gap, row.gap_low, row.gap_high) if getattr(row, "gap", None) is not None else None
    conclusion = _conclusion(row, limits)
    return Standing(conclusion, Gap.rounded(*limits) if limits and conclusion in COMPARED else None)


def _standing(
    row: Row, observed: float | None, peers: float | None, shrunken: float | None, expected: float | None = None
) -> Standing:
    if observed is None or shrunken is None or not peers:
        return Standing(_conclusion(row, None), None, row.reliability, observed, peers)
    # The marts' gap, gap_low and gap_high, which a database of an earlier release lacks.
    figures = (shrunken / peers - 1, row.shrunken_ci_low / peers - 1, row.shrunken_ci_high / peers - 1)
    conclusion = _conclusion(row, figures)
    return Standing(
        conclusion,
        Gap.rounded(*figures) if conclusion in COMPARED else None,
        row.reliability,
        observed,
        peers,
        observed_gap=observed / peers - 1,
        peer_dollars=None if expected is None else peers * expected,
        gap_dollars=None if expected is None else (shrunken - peers) * expected,
    )


def _conclusion(row: Row, figures: tuple[float, float, float] | None) -> str:
    if row.verdict == "too_few_groups" or getattr(row, "no_verdict_reason", None) == "too_few_peer_episodes":
        return "too_few_peers"
    if hasattr(row, "conclusion"):
        return row.conclusion
    # Rule R6, for a database of an earlier release.
    is_narrow = figures is not None and all(abs(figure) <= MARGIN for figure in figures)
    return "cannot_tell" if row.verdict == "no_different" and not is_narrow else row.verdict
