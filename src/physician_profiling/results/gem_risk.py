"""CMS-HCC V28 risk scores, which a build has under `gem_rules: current`."""

from dataclasses import dataclass
from decimal import Decimal

from physician_profiling.results.evidence import Condition
from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class RiskScore:
    segment: str | None
    risk_score: float | None  # None when the sex or the age is unknown
    age: int | None
    gender: str | None


def risk_score(marts: Marts, person_id: str) -> RiskScore | None:
    return marts.read_one(RiskScore, "from gem_risk_scores where person_id = ?", person_id)


@dataclass(frozen=True)
class ScoreTerm:
    term: str
    label: str
    coefficient: Decimal


def score_terms(marts: Marts, person_id: str) -> list[ScoreTerm]:
    """In the order in which a score is built up."""
    order = "list_position(['demographic', 'status', 'category', 'interaction', 'count'], term_type), hcc, term"
    return marts.read(ScoreTerm, f"from gem_risk_terms where person_id = ? order by {order}", person_id)


def conditions(marts: Marts, person_id: str) -> list[Condition]:
    return marts.read(Condition, "from gem_risk_terms where person_id = ? and hcc is not null", person_id)
