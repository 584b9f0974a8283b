"""The providers that CAD episodes are attributed to, and how much that depends on the rule."""

from dataclasses import dataclass
from datetime import date

from physician_profiling.results.cad_episodes import Episode
from physician_profiling.results.evidence import Claim
from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class Visit(Claim):
    provider_id: str
    visit_date: date
    admission_date: date | None  # of the stay that it was made in
    claim_line_number: int | None
    hcpcs_code: str


def visits(marts: Marts, person_id: str) -> list[Visit]:
    clauses = "from cad_visits where person_id = ? order by visit_date, provider_id, claim_id"
    return marts.read(Visit, clauses, person_id)


def providers_of_person(marts: Marts, person_id: str) -> list[str]:
    return marts.values(str, "select provider_id from cad_attributions where person_id = ? order by all", person_id)


def providers_of_tin(marts: Marts, tin: str) -> list[str]:
    return marts.values(str, "select distinct provider_id from cad_attributions where tin = ? order by all", tin)


def pair_count(marts: Marts) -> int:
    """The national count on the providers' pages, in which a shared episode counts once for each provider."""
    return sum(marts.values(int, "select count(*) from cad_attributions"))


@dataclass(frozen=True)
class AttributedEpisode(Episode):
    provider_id: str
    visit_count: int
    episode_visit_count: int


def episodes(marts: Marts, *, provider_id: str | None = None, tin: str | None = None) -> list[AttributedEpisode]:
    """The costliest first, and once for each provider. Everyone's, unless a provider or a TIN is given."""
    return marts.read(
        AttributedEpisode,
        """
        from cad_episodes
        inner join (select * exclude (attribution_type) from cad_attributions) using (person_id)
        where ($1 is null or provider_id = $1) and ($2 is null or tin = $2)
        order by total_cost desc, person_id
        """,
        provider_id,
        tin,
    )


@dataclass(frozen=True)
class TinProvider:
    """A provider who has episodes under a TIN."""

    tin: str
    provider_id: str
    provider_type: str


def tin_providers(marts: Marts) -> list[TinProvider]:
    clauses = "from cad_attributions where tin is not null group by tin, provider_id, provider_type order by all"
    return marts.read(TinProvider, clauses)


@dataclass(frozen=True)
class Tier:
    """A provider's rank and verdict under one attribution rule."""

    provider_id: str
    attribution_rule: str
    episodes: int
    observed_to_expected: float | None
    tier: str
    changes_tier: bool | None
    verdict: str
    conclusion: str
    gap: float | None
    gap_low: float | None
    gap_high: float | None


def tiers(marts: Marts) -> list[Tier]:
    return marts.read(Tier, "from cad_provider_tiers")


@dataclass(frozen=True)
class Sensitivity:
    attribution_rule: str
    attributed_episodes: int
    share_attributed: float | None
    providers: int
    providers_rated_under_both: int
    share_changing_tier: float | None
    share_changing_verdict: float | None


def sensitivity(marts: Marts) -> list[Sensitivity]:
    return marts.read(Sensitivity, "from cad_attribution_sensitivity")
