"""Encounters: everyday care, revascularizations, and the year of care that follows one.

Hospital stays never overlap. Nursing care follows some of them, from the day of discharge. Every exclusion of both
methods occurs.

Current care adds three kinds of visit. An adult has at most one wellness or preventive visit per year, with a chance of
40% at an ordinary practice. Video and telephone visits to primary care have place of service 02, unless a clinic bills
them. Urgent care and retail clinics have places of service 20 and 17, which the current rules do not count, and are
nobody's usual practice.
"""

from dataclasses import dataclass

import numpy as np

from physician_profiling.generator.arrays import Array, Columns, Random, draw_columns, expand, place_in_run, run_starts
from physician_profiling.generator.catalog import CONDITION_NAMES, CONDITIONS, ENCOUNTERS, HAS_HCC, IS_RELATED
from physician_profiling.generator.enrollment import Enrollment
from physician_profiling.generator.fees import mean_encounter_costs
from physician_profiling.generator.options import SKEW_PERSON_LINES, Options
from physician_profiling.generator.people import LONGEST_STAY, People
from physician_profiling.generator.recommended import depression_visits, recommended_visits
from physician_profiling.generator.timeline import DAYS, YEAR, YEARS
from physician_profiling.generator.truth import BASE_COST

REVASCULARIZATIONS = {"stent_stay": 0.52, "bypass_stay": 0.28, "outpatient_stent": 0.15, "overnight_stent": 0.05}
EARLIER_STENT_SHARE = 0.04
# Everyday care other than visits, as a share of a year's medical cost, capped at the 99th percentile.
HABITUAL_SHARE_OF_COST = 0.7

# The mix of care in an episode. Each person's is scaled to their own mean cost.
EPISODE_CARE = {
    "follow_up": 7,
    "cardiology_visit": 0.5,
    "primary_visit": 0.5,
    "lipid_tests": 1.2,
    "rehabilitation": 3,
    "stress_test": 0.9,
    "echo": 0.7,
    "heart_monitor": 0.2,
    "vascular_scan": 0.3,
    "mobility_aid": 0.1,
    "catheterization": 0.4,
    "heart_emergency": 0.4,
    "angina_stay": 0.25,
    "chest_pain_stay": 0.2,
    "infarction_stay": 0.05,
    "stent_stay": 0.06,
    "outpatient_stent": 0.03,
    "bypass_stay": 0.015,
}
EPISODE_NOISE_SHAPE = 8

# Each person's time is cut into slots, counted from their anchor day. A slot holds one stay, so none overlap.
SLOT_DAYS = LONGEST_STAY + 5
EPISODE_SLOTS = YEAR // SLOT_DAYS

_CORONARY_DISEASE = CONDITION_NAMES.index("coronary_disease")
_NURSING_STAY = ENCOUNTERS.index("nursing_stay")
_YEARLY_CARE = np.array([ENCOUNTERS.rates(condition.care) for condition in CONDITIONS])
_CURRENT_YEARLY_CARE = _YEARLY_CARE + [ENCOUNTERS.rates(condition.current_care) for condition in CONDITIONS]


@dataclass(frozen=True)
class Care(Columns):
    """Arrays over encounters."""

    person: Array
    kind: Array
    condition: Array
    day: Array
    nights: Array


def draw_care(
    random: Random, people: People, enrollment: Enrollment, episode_budget: Array, options: Options
) -> tuple[Care, Array]:
    """The encounters that leave claims, by person and day, and the people whose revascularization is among them."""
    revascularizations = _revascularizations(random, people)
    care = Care.concatenate(
        revascularizations,
        _earlier_stents(random, people),
        _episode_care(random, people, episode_budget, options),
        _work_up(random, people),
        _everyday_care(random, people, _CURRENT_YEARLY_CARE if options.has_current_care else _YEARLY_CARE),
        _care(random, *recommended_visits(random, people, options)),
        _care(random, *depression_visits(people)),
        _hospice_care(random, enrollment),
        _skewed_care(random, people),
    )
    is_shown = enrollment.shows_claims(care.person, care.day, care.day + care.nights)
    care = care.take(is_shown & _wins_slot(care, people))
    care = Care.concatenate(care, _nursing_care(random, care, enrollment))
    in_order = np.argsort(care.person * DAYS + care.day, kind="stable")
    return care.take(in_order), revascularizations.person[is_shown[: len(revascularizations.person)]]


def _care(random: Random, person: Array, kind: Array | int, condition: Array | int, day: Array) -> Care:
    kinds = np.broadcast_to(kind, person.shape)
    nights = random.integers(ENCOUNTERS.min_nights[kinds], ENCOUNTERS.max_nights[kinds] + 1)
    return Care(person, kinds, np.broadcast_to(condition, person.shape), day, nights)


def _day_in_slot(random: Random, anchor: Array, slot: Array) -> Array:
    """Two to four days into the slot, which leaves a clear day between stays."""
    return anchor + slot * SLOT_DAYS + random.integers(2, 5, len(anchor))


def _wins_slot(care: Care, people: People) -> Array:
    """False for a stay whose slot went to one listed before it."""
    stays = np.flatnonzero(ENCOUNTERS.takes_slot[care.kind])
    person = care.person[stays]
    slot = (care.day[stays] - people.anchor[person] - 1) // SLOT_DAYS
    key = person * DAYS + slot
    order = np.argsort(key, kind="stable")
    wins = np.ones(len(care.day), bool)
    wins[stays[order]] = run_starts(key[order])
    return wins


def _revascularizations(random: Random, people: People) -> Care:
    person = np.flatnonzero(people.is_revascularized)
    kind = random.choice(len(ENCOUNTERS.names), len(person), p=ENCOUNTERS.rates(REVASCULARIZATIONS))
    care = _care(random, person, kind, _CORONARY_DISEASE, people.anchor[person])
    care.day[:] -= care.nights
    return care


def _earlier_stents(random: Random, people: People) -> Care:
    """Only in the first year: a later one would take over as the trigger."""
    person = np.flatnonzero(people.is_revascularized & (random.random(len(people)) < EARLIER_STENT_SHARE))
    day = _day_in_slot(random, people.anchor[person], -random.integers(3, EPISODE_SLOTS, len(person)))
    care = _care(random, person, ENCOUNTERS.index("stent_stay"), _CORONARY_DISEASE, day)
    return care.take(care.day + care.nights < YEAR)


def _episode_care(random: Random, people: People, budget: Array, options: Options) -> Care:
    """Care whose mean cost is each person's budget."""
    patients = np.flatnonzero(people.is_revascularized & (people.use > 0))
    costs = mean_encounter_costs()
    # Nursing care after the revascularization itself falls inside the episode, and comes out of its budget.
    nursing = ENCOUNTERS.rates(REVASCULARIZATIONS) @ ENCOUNTERS.nursing_share * costs[_NURSING_STAY]
    budget = (budget[patients] - nursing).clip(1)
    rates = ENCOUNTERS.rates(EPISODE_CARE)
    # The noise is in proportion to the mean when effects multiply, and of one size when they add.
    shape = EPISODE_NOISE_SHAPE * (1 if options.effects == "multiplicative" else (budget / BASE_COST) ** 2)
    scale = random.gamma(shape, budget / shape) / (rates * costs).sum()
    # Rounding up or down at random keeps the mean.
    counts = (scale[:, None] * rates + draw_columns(random, len(patients), ~ENCOUNTERS.is_current)).astype(int)
    patient, kind = np.divmod(expand(counts.ravel())[0], len(rates))

    person = patients[patient]
    day = people.anchor[person] + random.integers(1, YEAR + 1, len(person))
    stays = ENCOUNTERS.takes_slot[kind]
    # A stride with no factor in common with the number of slots visits each slot once.
    slot = random.integers(EPISODE_SLOTS, size=len(patients))[patient[stays]] + 7 * place_in_run(patient[stays])
    day[stays] = _day_in_slot(random, people.anchor[person[stays]], slot % EPISODE_SLOTS)
    return _care(random, person, kind, _CORONARY_DISEASE, day)


def _work_up(random: Random, people: People) -> Care:
    """A visit for each comorbidity in the year before a revascularization, so that risk adjustment sees them all."""
    person, condition = np.nonzero(people.has & HAS_HCC & people.is_revascularized[:, None])
    day = people.anchor[person] - random.integers(SLOT_DAYS, YEAR // 2, len(person))
    return _care(random, person, ENCOUNTERS.index("primary_visit"), condition, day)


def _everyday_care(random: Random, people: People, yearly_care: Array) -> Care:
    conditions, kinds = np.nonzero(yearly_care)
    patient, need = np.nonzero(people.has[:, conditions])
    # Habits spare visits, which decide who is attributed. The other care moves further, to make up the whole effect.
    habit = (1 + (people.intensity - 1) / HABITUAL_SHARE_OF_COST).clip(0)
    use = people.use[patient] * np.where(ENCOUNTERS.is_visit[kinds[need]], 1, habit[patient])
    parent, _ = expand(random.poisson(YEARS * yearly_care[conditions, kinds][need] * use))
    person, kind, condition = patient[parent], kinds[need[parent]], conditions[need[parent]]

    day = random.integers(DAYS, size=len(person))
    stays = ENCOUNTERS.takes_slot[kind]
    anchor = people.anchor[person[stays]]
    day[stays] = _day_in_slot(random, anchor, (day[stays] - anchor) // SLOT_DAYS)
    # During an episode, all related care is the episode's own.
    is_replaced = IS_RELATED[condition] & people.in_episode(person, day)
    return _care(random, person, kind, condition, day).take(~is_replaced)


def _nursing_care(random: Random, care: Care, enrollment: Enrollment) -> Care:
    """It starts on the day of discharge."""
    stays = care.take(random.random(len(care.kind)) < ENCOUNTERS.nursing_share[care.kind])
    nursing = _care(random, stays.person, _NURSING_STAY, stays.condition, stays.day + stays.nights)
    return nursing.take(enrollment.shows_claims(nursing.person, nursing.day, nursing.day + nursing.nights))


def _hospice_care(random: Random, enrollment: Enrollment) -> Care:
    person = enrollment.in_hospice()
    condition = CONDITION_NAMES.index("general_symptom")
    return _care(random, person, ENCOUNTERS.index("hospice"), condition, enrollment.spell_start[person])


def _skewed_care(random: Random, people: People) -> Care:
    """Claims of one line each."""
    person = np.flatnonzero(people.is_skewed).repeat(SKEW_PERSON_LINES)
    kind = random.choice([ENCOUNTERS.index(name) for name in ("home_visit", "clotting_tests")], len(person))
    condition = CONDITION_NAMES.index("general_symptom")
    return _care(random, person, kind, condition, random.integers(DAYS, size=len(person)))
