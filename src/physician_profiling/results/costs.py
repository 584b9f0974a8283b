"""The parts of a cost, in the same names for a CAD episode and for a patient's year."""

from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True)
class CategoryCost:
    """One person's."""

    category: str
    event_count: int
    standard_cost: Decimal


@dataclass(frozen=True)
class Driver:
    """A category of cost or of utilization, for each of a subject's episodes or patients and of its peers'."""

    subject: str
    peer_group: str
    driver: str
    own: float
    peers: float | None
    with_any: int  # the episodes or patients that have any of it
    peers_with_any: int
    episodes: int | None  # None for patients


@dataclass(frozen=True)
class ServiceDifference:
    """The same for one service, stay or drug."""

    subject: str
    peer_group: str
    code_system: str
    code: str
    own: float
    peers: float
    with_any: int
    peers_with_any: int
