"""Coverage: from a first day to a last, with at most one spell in which something is different.

There are no claims during a gap, during managed care, or while a person has only Part A.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from physician_profiling.generator.arrays import Array, Random, lookup
from physician_profiling.generator.entitlement import Entitlement
from physician_profiling.generator.names import name_columns
from physician_profiling.generator.options import Options
from physician_profiling.generator.people import People
from physician_profiling.generator.timeline import DAYS, MONTH_STARTS, Calendar

MONTHS = len(MONTH_STARTS) - 1
LATE_ENTRY_SHARE = 0.04
LEAVING_SHARE = 0.01
DYING_SHARE = 0.07
HOSPICE_SHARE_OF_DEATHS = 0.4
NO_DRUG_PLAN_SHARE = 0.02
STATE_BUY_IN_SHARE = 0.17
# Of the aged, in today's care: they had Medicare for a disability, this long before turning 65.
ONCE_DISABLED_SHARE = 0.08
ONCE_DISABLED_MONTHS = 60
CANADA = "56"
STATES = {"05": "CA", "10": "FL", "14": "IL", "23": "MI", "33": "NY", "36": "OH", "39": "PA", "45": "TX"}


class Spell(NamedTuple):
    share: float
    months: int
    hides_claims: bool


SPELLS = {
    "none": Spell(0.905, 0, False),
    "short_gap": Spell(0.02, 1, True),
    "long_gap": Spell(0.015, 3, True),
    "managed_care": Spell(0.025, 12, True),
    "part_a_only": Spell(0.01, 6, True),
    "secondary_payer": Spell(0.02, 12, False),
    "abroad": Spell(0.005, 12, False),
    "hospice": Spell(0, 0, False),  # follows from a death
}
_SPELL_NAMES = np.array(list(SPELLS))
_SHARE, _MONTHS, _HIDES_CLAIMS = (np.array(column) for column in zip(*SPELLS.values(), strict=True))


@dataclass(frozen=True)
class Enrollment:
    """Arrays over people. A spell runs from spell_start up to, but not including, spell_stop."""

    entitled_month: Array
    first_day: Array
    last_day: Array
    dies: Array
    spell: Array
    spell_start: Array
    spell_stop: Array
    has_drug_plan: Array
    has_state_buy_in: Array

    def shows_claims(self, person: Array, start: Array, end: Array) -> Array:
        """Whether care from start to end reaches the fee-for-service claims."""
        in_spell = (end >= self.spell_start[person]) & (start < self.spell_stop[person])
        is_enrolled = (start >= self.first_day[person]) & (end <= self.last_day[person])
        return is_enrolled & ~(in_spell & _HIDES_CLAIMS[self.spell][person])

    def in_hospice(self) -> Array:
        return np.flatnonzero(_SPELL_NAMES[self.spell] == "hospice")


def draw_enrollment(random: Random, people: People, options: Options) -> Enrollment:
    count = len(people)

    def some(share: float) -> Array:
        return ~people.is_skewed & (random.random(count) < share)

    # At 65, or two years before the data for the disabled.
    entitled_month = np.minimum(people.birth_month + 65 * 12, 0)
    if options.has_current_care:
        entitled_month -= ONCE_DISABLED_MONTHS * some(ONCE_DISABLED_SHARE)
    entitled_month[people.birth_month > -65 * 12] = -24
    entitled_month = np.where(some(LATE_ENTRY_SHARE), random.integers(1, MONTHS, count), entitled_month)
    first_month = entitled_month.clip(0)
    first_day = MONTH_STARTS[first_month]

    dies = some(DYING_SHARE)
    last_day = np.select(
        [dies, some(LEAVING_SHARE)],
        [random.integers(first_day, DAYS), MONTH_STARTS[random.integers(first_month, MONTHS) + 1] - 1],
        DAYS - 1,
    )

    spell = np.where(people.is_skewed, 0, random.choice(len(SPELLS), count, p=_SHARE))
    spell_month = random.integers(first_month + 1, MONTHS + 1)
    spell_start = MONTH_STARTS[spell_month]
    spell_stop = MONTH_STARTS[np.minimum(spell_month + _MONTHS[spell], MONTHS)]
    in_hospice = dies & some(HOSPICE_SHARE_OF_DEATHS)
    hospice_start = np.maximum(first_day, last_day - random.integers(3, 90, count))
    return Enrollment(
        entitled_month=entitled_month,
        first_day=first_day,
        last_day=last_day,
        dies=dies,
        spell=np.where(in_hospice, list(SPELLS).index("hospice"), spell),
        spell_start=np.select([in_hospice, spell == 0], [hospice_start, DAYS], spell_start),
        spell_stop=np.where(in_hospice | (spell == 0), DAYS, spell_stop),
        has_drug_plan=~some(NO_DRUG_PLAN_SHARE),
        has_state_buy_in=some(STATE_BUY_IN_SHARE),
    )


def eligibility_table(
    people: People, enrollment: Enrollment, entitlement: Entitlement | None, rows: Array, calendar: Calendar
) -> pa.Table:
    """A span each for before, during and after the spell, less those that are empty or a gap."""
    after_last = enrollment.last_day + 1
    edges = np.column_stack([enrollment.first_day, enrollment.spell_start, enrollment.spell_stop, after_last])
    edges = np.minimum(edges, after_last[:, None])[rows]
    spells = np.where([False, True, False], _SPELL_NAMES[enrollment.spell[rows], None], "none")
    row, part = np.nonzero((edges[:, :-1] < edges[:, 1:]) & ~np.isin(spells, ["short_gap", "long_gap"]))
    person, spell = rows[row], spells[row, part]

    state = np.where(spell == "abroad", len(STATES), people.market[person] % len(STATES))
    has_part_b = spell != "part_a_only"
    return pa.table(
        {
            "person_id": people.ids().take(person),
            "enrollment_start_date": calendar.span_dates(edges[row, part]),
            "enrollment_end_date": calendar.span_dates(edges[row, part + 1] - 1),
            "birth_date": calendar.month_dates(people.birth_month[person], 1 + people.number[person] * 11 % 28),
            "death_date": calendar.dates(enrollment.last_day[person], ~enrollment.dies[person]),
            "gender": np.where(people.is_male[person], "male", "female"),
            "payer_type": np.full(len(person), "medicare"),
            "state": lookup([*STATES.values(), None], state),
            "ssa_state_code": lookup([*STATES, CANADA], state),
            "medicare_start_date": calendar.month_dates(enrollment.entitled_month[person]),
            "medical_benefit": has_part_b,
            "pharmacy_benefit": enrollment.has_drug_plan[person],
            "buy_in_code": np.select([~has_part_b, enrollment.has_state_buy_in[person]], ["1", "C"], "3"),
            "managed_care_flag": spell == "managed_care",
            "primary_payer_code": pa.array(np.full(len(person), "A"), mask=spell != "secondary_payer"),
            "hospice_flag": spell == "hospice",
            **(entitlement.columns(people, person, edges[row, part]) if entitlement else {}),
            **name_columns(people.number[person]),
        }
    )
