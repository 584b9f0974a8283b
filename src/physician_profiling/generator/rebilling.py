"""What happens to a claim between its first submission and its final payment.

3% of claims also have a denied copy, 0.6% are reversed and paid again, 0.2% get a partial credit, 0.2% are restated,
and 0.1% appear twice. Of facility claims, 2% are replaced, and 0.4% are voided and billed again. Every habit leaves the
service paid once, at its fee, so the known effects hold for anyone who reads the claims correctly.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from physician_profiling.generator.arrays import Array, Columns, Random, expand

FREQUENCIES = ("1", "7", "8")  # The last digit of a bill type: original, replacement, void.


class Version(NamedTuple):
    fee_share: float = 1
    frequency: int = 0
    is_denied: bool = False
    keeps_id: bool = False
    months_later: int = 0


class Habit(NamedTuple):
    share: float
    versions: list[Version]
    is_for_facilities: bool = False


_OVERPAID = Version(1.1)
HABITS = {
    "none": Habit(1, [Version()]),
    "denied_then_paid": Habit(0.015, [Version(0, is_denied=True), Version(months_later=1)]),
    "duplicate_denied": Habit(0.015, [Version(), Version(0, is_denied=True, months_later=1)]),
    "repeated": Habit(0.001, [Version(), Version(keeps_id=True)]),
    "reversed": Habit(0.006, [_OVERPAID, Version(-1.1, months_later=1), Version(months_later=2)]),
    "credited": Habit(0.002, [Version(1.05), Version(-0.05, months_later=1)]),
    "restated": Habit(0.002, [_OVERPAID, Version(keeps_id=True, months_later=1)]),
    "replaced": Habit(0.02, [_OVERPAID, Version(frequency=1, months_later=1)], is_for_facilities=True),
    "voided": Habit(0.004, [_OVERPAID, Version(1.1, 2, months_later=1), Version(months_later=2)], True),
}

_COUNT = np.array([len(habit.versions) for habit in HABITS.values()])
_FIRST = np.cumsum(_COUNT) - _COUNT
_SHARE = np.array([habit.share for habit in HABITS.values()])
_IS_FOR_FACILITIES = np.array([habit.is_for_facilities for habit in HABITS.values()])


@dataclass(frozen=True)
class Versions(Columns):
    """The fields of Version, as arrays."""

    fee_share: Array
    frequency: Array
    is_denied: Array
    keeps_id: Array
    months_later: Array


_VERSIONS = Versions(*map(np.array, zip(*(v for habit in HABITS.values() for v in habit.versions), strict=True)))


def draw_versions(random: Random, is_facility: Array, is_paid: Array) -> tuple[Array, Versions]:
    """Each version's claim, and what it is."""
    habit = (1 + np.searchsorted(np.cumsum(_SHARE[1:]), random.random(len(is_facility)))) % len(HABITS)
    habit[~is_paid | (_IS_FOR_FACILITIES[habit] & ~is_facility)] = 0
    claim, place = expand(_COUNT[habit])
    return claim, _VERSIONS.take(_FIRST[habit[claim]] + place)
