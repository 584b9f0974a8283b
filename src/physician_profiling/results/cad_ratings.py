"""Providers' and groups' CAD costs against their peers', and the reasons for the difference."""

from dataclasses import dataclass

from physician_profiling.results.costs import Driver, ServiceDifference
from physician_profiling.results.marts import Marts
from physician_profiling.results.ratings import Rating, as_rating


@dataclass(frozen=True)
class Level:
    """Where the ratings of one kind of subject are."""

    mart: str
    stratum_mart: str
    subject_column: str
    peers_column: str


LEVELS = {
    "cad_provider": Level("cad_provider_reliability", "cad_provider_stratum_results", "provider_id", "specialty_ratio"),
    "cad_group": Level("cad_group_results", "cad_group_stratum_results", "tin", "peer_ratio"),
}
SUBJECT_AND_COUNTS = "subject_id as subject, episodes_with_any as with_any, peer_episodes_with_any as peers_with_any"


@dataclass(frozen=True)
class EpisodeRating(Rating):
    subject: str  # a provider's id or a TIN
    episodes: int
    episodes_left_out: int
    observed_total: float | None
    expected_total: float | None
    no_verdict_reason: str | None

    @property
    def has_too_few_peers(self) -> bool:
        return self.no_verdict_reason == "too_few_peer_episodes"

    @property
    def observed_cost(self) -> float | None:
        return self._per_episode(self.observed_total)

    @property
    def expected_cost(self) -> float | None:
        return self._per_episode(self.expected_total)

    def _per_episode(self, total: float | None) -> float | None:
        return total / self.episodes if self.episodes and total is not None else None


def ratings(marts: Marts, level: str) -> list[EpisodeRating]:
    return marts.read(EpisodeRating, f"from {_rated(LEVELS[level].mart, LEVELS[level])}")


@dataclass(frozen=True)
class StratumRating(EpisodeRating):
    stratum: str


def stratum_ratings(marts: Marts, level: str) -> list[StratumRating]:
    """Single before multiple."""
    return marts.read(StratumRating, f"from {_rated(LEVELS[level].stratum_mart, LEVELS[level])} order by stratum desc")


def _rated(mart: str, level: Level) -> str:
    rated = as_rating(mart, "observed_to_expected", level.peers_column, "shrunken_ratio")
    return f"(select *, {level.subject_column} as subject from {rated})"


def drivers(marts: Marts, level: str) -> list[Driver]:
    renamed = f"select *, {SUBJECT_AND_COUNTS}, per_episode as own, peer_per_episode as peers from cad_cost_drivers"
    return marts.read(Driver, f"from ({renamed}) where level = ? order by subject, driver", level)


def service_differences(marts: Marts, level: str) -> list[ServiceDifference]:
    costs = "cost_per_episode as own, peer_cost_per_episode as peers"
    renamed = f"select *, {SUBJECT_AND_COUNTS}, {costs} from cad_service_differences"
    return marts.read(ServiceDifference, f"from ({renamed}) where level = ?", level)
