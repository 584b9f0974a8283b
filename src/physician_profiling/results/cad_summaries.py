"""The summaries that the CAD measure prescribes: of each provider, each specialty and all episodes."""

from dataclasses import dataclass
from decimal import Decimal

from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class Summary:
    provider_type: str
    stratum: str
    episodes: int
    observed_mean: float | None
    observed_min: float | None
    observed_median: float | None
    observed_max: float | None
    expected_mean: float | None
    expected_min: float | None
    expected_median: float | None
    expected_max: float | None
    ratio_mean: float | None
    ratio_min: float | None
    ratio_median: float | None
    ratio_max: float | None
    share_ratio_ge_2: float | None
    share_ratio_ge_2_5: float | None


def specialty_summaries(marts: Marts) -> list[Summary]:
    return marts.read(Summary, "from cad_provider_type_summaries")


@dataclass(frozen=True)
class ProviderSummary(Summary):
    provider_id: str
    comparison_group: str  # provider, peer, non_peer or national
    episodes_with_ratio: int
    episodes_ge_peer_p75: int | None
    share_ge_peer_p75: float | None
    share_ci_low: float | None
    share_ci_high: float | None


def provider_summaries(marts: Marts) -> list[ProviderSummary]:
    return marts.read(ProviderSummary, "from cad_provider_summaries order by provider_id")


@dataclass(frozen=True)
class EpisodeCount:
    stratum: str
    episodes: int
    attributed_episodes: int
    pairs: int  # in which a shared episode counts once for each provider

    @property
    def unattributed(self) -> int:
        return self.episodes - self.attributed_episodes


def episode_counts(marts: Marts) -> list[EpisodeCount]:
    with_pairs = """
        select summaries.*, coalesce(pairs, 0) as pairs
        from cad_episode_summaries as summaries
        left join (select stratum, sum(episodes) as pairs from cad_provider_type_summaries group by all) using (stratum)
    """
    return marts.read(EpisodeCount, f"from ({with_pairs})")


@dataclass(frozen=True)
class CostDistribution:
    stratum: str
    category: str
    episodes: int
    episodes_with_cost: int
    share_of_cost: float | None
    mean: float
    standard_deviation: float | None
    median: float
    p95: float


def cost_distribution(marts: Marts) -> list[CostDistribution]:
    return marts.read(CostDistribution, "from cad_cost_distribution")


@dataclass(frozen=True)
class TopService:
    list_name: str
    category: str
    is_related: bool
    ranked_by: str
    list_rank: int
    code_system: str | None
    code: str
    events: int
    people: int
    standard_cost: Decimal
    share_of_cost: float | None


def top_services(marts: Marts) -> list[TopService]:
    """List by list, with stays and drugs ahead of the many lists by HCPCS code."""
    order = "list_name = 'hcpcs', category, list_name, is_related desc, ranked_by, list_rank"
    return marts.read(TopService, f"from cad_top_services order by {order}")
