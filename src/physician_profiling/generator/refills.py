"""When refills are collected under current care: early, on time or late, by each person's habit.

A steady person collects 30% of refills early, 35% on time and 35% late, by up to a quarter of the days supply. Everyone
else is always late by half of the days supply or more, and so covers under 80% of days.

The habit is the person's, not the drug's, and all but decides whether 80% of days are covered. So people with more
illnesses, who take more drugs, are no less likely to keep up with all of them.
"""

from typing import NamedTuple

import numpy as np

from physician_profiling.generator.arrays import Array, Random, expand
from physician_profiling.generator.timeline import DAYS

STEADY_SHARE = 0.75


class Timing(NamedTuple):
    """A refill's delay after the last fill runs out, as a share of the days supply."""

    least: float
    most: float
    share_of_steady: float  # of a steady person's refills


TIMINGS = {
    "early": Timing(-0.15, 0, 0.3),
    "on_time": Timing(0, 0, 0.35),
    "late": Timing(0, 0.25, 0.35),
    "very_late": Timing(0.5, 1, 0),  # every refill of a person who is not steady
}
_LEAST, _MOST, _SHARE_OF_STEADY = (np.array(column) for column in zip(*TIMINGS.values(), strict=True))
_VERY_LATE = list(TIMINGS).index("very_late")


def supplied_share(is_steady: Array) -> Array:
    """The days of supply collected for each day that passes, in the long run."""
    mean_delay = (_LEAST + _MOST) / 2
    return 1 / (1 + np.where(is_steady, _SHARE_OF_STEADY @ mean_delay, mean_delay[_VERY_LATE]))


def timed_fills(random: Random, first_day: Array, days_supply: Array, is_steady: Array) -> tuple[Array, Array]:
    """Each fill's prescription and day."""
    shortest_wait = np.floor(days_supply * (1 + _LEAST.min())).astype(int)
    prescription, refill = expand((DAYS - 1 - first_day) // shortest_wait + 1)
    count = len(prescription)
    timing = np.where(is_steady[prescription], random.choice(len(TIMINGS), count, p=_SHARE_OF_STEADY), _VERY_LATE)
    delay = random.uniform(_LEAST[timing], _MOST[timing])
    elapsed = np.cumsum(np.rint(days_supply[prescription] * (1 + delay)).astype(int))
    first_fill = np.arange(count) - refill
    day = first_day[prescription] + elapsed - elapsed[first_fill]
    return prescription[day < DAYS], day[day < DAYS]
