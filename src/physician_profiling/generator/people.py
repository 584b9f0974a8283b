"""People: who they are, which conditions they have, whom they see, and when they are revascularized.

Most people are over 65. Chronic conditions cluster, and 5% of people seek no care. A person has about 80 medical lines
and 30 prescription fills, or twice that if they are revascularized. 1% of people have earlier claims under an alias,
and half of those aliases lead to the person through a second alias.
"""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from physician_profiling.generator.arrays import NONE, Array, Random, draw_columns, identifiers
from physician_profiling.generator.catalog import (
    CONDITION_DIAGNOSIS,
    CONDITION_NAMES,
    CONDITIONS,
    DIAGNOSES,
    IS_CURRENT_ROLE,
    ROLE_NAMES,
    ROLES,
    TICKETS,
)
from physician_profiling.generator.network import Network
from physician_profiling.generator.options import SKEW_PERSON_LINES, SKEW_TIN_SHARE, Options
from physician_profiling.generator.timeline import DAYS, YEAR, YEARS

YEARLY_REVASCULARIZED = 0.01
MANAGED_BY_CARDIOLOGIST = 0.4
CONTINUITY_SHAPE = (1.3, 0.9)
ALIASED_SHARE = 0.01
NEWLY_DEPRESSED_SHARE = 0.09
LONGEST_STAY = 10

_SHARES = np.array([condition.share or [1, 1] for condition in CONDITIONS])


@dataclass(frozen=True)
class People:
    """Arrays over the people of one chunk."""

    number: Array
    is_male: Array
    birth_month: Array  # counted from the first January
    has: Array  # by condition
    diagnosis: Array  # by condition: the row of DIAGNOSES that their claims carry
    use: Array  # everyday care, relative to the average person's; 0 for those who seek none
    market: Array
    usual_provider: Array  # by role, and last the physician who manages their episode
    continuity: Array  # the chance that a visit after a revascularization is to that physician
    quality: Array  # that of their primary care practice and clinician together
    intensity: Array  # likewise
    falls_depressed: Array
    depression_day: Array
    is_revascularized: Array
    anchor: Array  # the day the revascularization ends; for other people, any day
    alias_until: Array  # claims before this day carry an earlier id
    is_skewed: Array
    in_skewed_tin: Array

    def __len__(self) -> int:
        return len(self.number)

    def having(self, condition: str) -> Array:
        return self.has[:, CONDITION_NAMES.index(condition)]

    def chance_of_care(self, usual: Array | float) -> Array:
        """By person, and by kind of care: its chance at their practice, given that at an ordinary one."""
        odds = np.exp(self.quality)[:, None] * usual
        return odds / (odds + 1 - usual)

    def in_episode(self, person: Array, day: Array) -> Array:
        elapsed = day - self.anchor[person]
        return self.is_revascularized[person] & (elapsed > 0) & (elapsed <= YEAR)

    def ids(self, prefix: str = "P") -> pa.Array:
        return identifiers(prefix, self.number, 8)

    def ids_on_claims(self, person: Array, day: Array) -> pa.Array:
        is_alias = day < self.alias_until[person]
        both = pa.concat_arrays([self.ids(), self.ids("A")])
        return pa.DictionaryArray.from_arrays((person + len(self) * is_alias).astype(np.int32), both)


def draw_people(random: Random, first_number: int, count: int, network: Network, options: Options) -> People:
    number = first_number + np.arange(count)
    is_skewed = options.skew & (number == 1)
    year = np.where(is_skewed, 1, _revascularization_year(random, count, options))
    is_revascularized = year < YEARS

    market = random.integers(network.markets, size=count)
    positions = draw_columns(random, count, options.has_current_care | ~IS_CURRENT_ROLE)
    usual = network.choose(market[:, None], np.arange(len(ROLES)), positions)
    cardiologist, generalist = (usual[:, ROLE_NAMES.index(role)] for role in ("cardiology", "primary_care"))
    # An episode is attributed by physicians' professional claims, which most of today's practices do not send.
    is_referred = (random.random(count) < MANAGED_BY_CARDIOLOGIST) | (network.practice_kind[generalist] != NONE)
    manager = np.where(is_referred, cardiologist, generalist)

    # Frailty makes conditions cluster, as they do in life.
    frailty = random.gamma(4, 1 / 4, (count, 1)) * network.sickness[generalist, None]
    shares = _SHARES.T[is_revascularized.astype(int)]
    has = random.random(shares.shape) < np.where(shares == 1, 1, shares * frailty)
    is_pregnant = has[:, CONDITION_NAMES.index("pregnancy")]
    is_well = ~has[:, CONDITION_NAMES.index("depression")]
    seeks_care = is_skewed | (random.random(count) > np.where(is_revascularized, 0.004, 0.05))

    skewed_share = SKEW_TIN_SHARE * options.lines / (options.lines - SKEW_PERSON_LINES) if options.skew else 0
    return People(
        number=number,
        is_male=~is_pregnant & (random.random(count) < np.where(is_revascularized, 0.62, 0.44)),
        birth_month=-(12 * _ages(random, is_pregnant)).astype(int),
        has=has,
        diagnosis=DIAGNOSES.draw(CONDITION_DIAGNOSIS, random.integers(TICKETS, size=has.shape)),
        use=seeks_care * random.gamma(4, 1 / 4, count),
        market=market,
        usual_provider=np.column_stack([usual, manager]),
        continuity=random.beta(*CONTINUITY_SHAPE, count),
        quality=network.quality[generalist] + network.own_quality[generalist],
        intensity=network.intensity[generalist] * network.own_intensity[generalist],
        falls_depressed=seeks_care & is_well & (random.random(count) < NEWLY_DEPRESSED_SHARE),
        depression_day=random.integers(DAYS, size=count),
        is_revascularized=is_revascularized,
        # A revascularization lies within one calendar year, so the middle year's episodes end inside the data.
        anchor=year % YEARS * YEAR + random.integers(LONGEST_STAY, YEAR, count),
        alias_until=(~is_skewed & (random.random(count) < ALIASED_SHARE)) * random.integers(1, DAYS, count),
        is_skewed=is_skewed,
        in_skewed_tin=~is_skewed & (random.random(count) < skewed_share),
    )


def _revascularization_year(random: Random, count: int, options: Options) -> Array:
    """0, 1 or 2, or YEARS for never. Enrichment goes to the middle year, where it makes episodes."""
    other = min(YEARLY_REVASCULARIZED, options.revascularized, (1 - options.revascularized) / 2)
    return np.searchsorted(np.cumsum([other, options.revascularized, other]), random.random(count), side="right")


def _ages(random: Random, is_pregnant: Array) -> Array:
    """Ages on the first day: mostly the aged, some disabled adults, and the rare child."""
    count = len(is_pregnant)
    group, position = random.random(count), random.random(count)
    return np.select(
        [is_pregnant, group < 0.002, group < 0.15],
        [22 + 18 * position, 10 + 6 * position, 64 - 34 * position**2],
        random.triangular(65, 65, 97, count),
    )


def crosswalk_table(people: People, rows: Array) -> pa.Table:
    """Aliases. Those of even-numbered people reach the person through a second alias."""
    aliased = rows[people.alias_until[rows] > 0]
    is_chained = people.number[aliased] % 2 == 0
    direct, chained = aliased[~is_chained], aliased[is_chained]
    links = [("A", "P", direct), ("A", "B", chained), ("B", "P", chained)]
    return pa.concat_tables(
        pa.table({"alias_id": people.ids(alias).take(linked), "person_id": people.ids(target).take(linked)})
        for alias, target, linked in links
    )
