"""The columns by which a row of any mart points to the claim behind it."""

from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True)
class Claim:
    data_source: str | None
    claim_id: str


@dataclass(frozen=True)
class CodedClaim(Claim):
    code_system: str | None
    code: str | None


@dataclass(frozen=True)
class Condition(CodedClaim):
    """A condition category (HCC) of a risk model, with the first claim to show it."""

    hcc: int
    label: str
    event_date: date
