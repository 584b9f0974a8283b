"""What every measure's marts say of a subject against its peers, in the same names."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Rating:
    verdict: str
    conclusion: str
    reliability: float | None
    # A ratio of observed to expected cost, a rate or a composite: the subject's, its peers', and the best estimate.
    observed: float | None
    peers: float | None
    shrunken: float | None
    shrunken_ci_low: float | None
    shrunken_ci_high: float | None

    @property
    def has_too_few_peers(self) -> bool:
        return self.verdict == "too_few_groups"

    @property
    def expected_cost(self) -> float | None:
        """Of each episode or patient. None unless it is a cost that is rated."""
        return None


def as_rating(mart: str, observed: str, peers: str, shrunken: str) -> str:
    """A subquery that adds Rating's names for the three columns that each mart names in its own way."""
    return f"(select *, {observed} as observed, {peers} as peers, {shrunken} as shrunken from {mart})"
