"""CAD episodes, with the events and conditions behind their observed and expected costs."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from physician_profiling.results.costs import CategoryCost
from physician_profiling.results.evidence import CodedClaim, Condition
from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class Episode:
    person_id: str
    trigger_date: date
    stratum: str
    is_male: bool | None
    total_cost: Decimal
    observed_cost: float  # after winsorizing
    risk_model: str
    risk_score: float
    inflation_factor: float | None
    expected_cost: float
    has_tiny_expected_cost: bool
    observed_to_expected: float | None
    attribution_type: str


def episode(marts: Marts, person_id: str) -> Episode | None:
    return marts.read_one(Episode, "from cad_episodes where person_id = ?", person_id)


@dataclass(frozen=True)
class Event(CodedClaim):
    """A stay, a claim line or a fill in the measurement period."""

    person_id: str
    event_type: str
    stay_type: str | None
    claim_line_number: int | None
    event_date: date
    modifier: str | None
    principal_diagnosis_system: str | None
    principal_diagnosis_code: str | None
    generic_name: str | None
    is_related: bool
    related_reason: str | None
    related_code: str | None
    price_source: str
    unit_price: float
    units: int
    standard_cost: Decimal


def events(marts: Marts, person_id: str) -> list[Event]:
    return marts.read(
        Event,
        "from cad_episode_events where person_id = ? "
        "order by event_date, event_type, claim_id, claim_line_number, data_source",
        person_id,
    )


def all_related_stays(marts: Marts) -> list[Event]:
    clauses = "from cad_episode_events where is_related and event_type = 'stay' order by event_date, claim_id"
    return marts.read(Event, clauses)


def category_costs(marts: Marts, person_id: str) -> list[CategoryCost]:
    clauses = "from cad_episode_costs where person_id = ? order by standard_cost desc, category"
    return marts.read(CategoryCost, clauses, person_id)


@dataclass(frozen=True)
class EpisodeCondition(Condition):
    person_id: str
    published_coefficient: float | None


def conditions(marts: Marts, person_id: str) -> list[EpisodeCondition]:
    return marts.read(EpisodeCondition, "from cad_episode_hccs where person_id = ? order by hcc", person_id)


def all_conditions(marts: Marts) -> list[EpisodeCondition]:
    return marts.read(EpisodeCondition, "from cad_episode_hccs order by hcc")
