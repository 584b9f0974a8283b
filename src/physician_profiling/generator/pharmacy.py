"""Prescriptions, refilled for as long as the person is covered, with some missed or late refills.

With current care, nobody takes two drugs of one class, except in a combination. Some people take insulin or sacubitril,
which excludes them from measure 15.
"""

from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa

from physician_profiling.generator.arrays import (
    Array,
    Columns,
    Random,
    draw_columns,
    expand,
    identifiers,
    lookup,
    money,
)
from physician_profiling.generator.catalog import CONDITIONS, DRUGS, TICKETS
from physician_profiling.generator.enrollment import Enrollment
from physician_profiling.generator.options import Options
from physician_profiling.generator.people import People
from physician_profiling.generator.refills import STEADY_SHARE, supplied_share, timed_fills
from physician_profiling.generator.timeline import DAYS, YEAR, Calendar

PAID_SHARE = 0.75
ADHERENCE = 0.8
ANTIPLATELET_SHARE = 0.7
TREATED_SHARE = 0.85
TABLE_D_CONCEPTS = ["ace_inhibitor", "angiotensin_blocker", "sacubitril", "beta_blocker"]

# In today's care.
STATIN_SHARE = 0.78
STATIN_CONDITIONS = ["diabetes", "coronary_disease", "vascular_disease", "stroke"]
# A person takes only the first of each list that they are offered. Two drugs of a class would cover more days than one.
ALTERNATIVES = [["sacubitril", "angiotensin_blocker", "ace_inhibitor"], ["newer_diabetes_drug", "diabetes_drug"]]

_DAILY_PRICE = DRUGS.numbers("daily_price")
_TAKING_SHARE = np.array([[condition.drugs.get(concept, 0) for concept in DRUGS.concepts] for condition in CONDITIONS])
_ADDED_SHARE = np.array(
    [[condition.current_drugs.get(concept, 0) for concept in DRUGS.concepts] for condition in CONDITIONS]
)
_IS_CURRENT_DRUG = _ADDED_SHARE.sum(axis=0) > 0


@dataclass(frozen=True)
class Prescriptions(Columns):
    person: Array
    drug: Array
    days_supply: Array
    first_day: Array
    adherence: Array  # the share of the prescribed supply that is collected
    is_steady: Array  # in today's care: whether refills are collected at about the right time

    def yearly_related_cost(self, people: People) -> Array:
        """What each person's Table D drugs are expected to cost in a year."""
        is_related = np.isin(DRUGS.text("concept"), TABLE_D_CONCEPTS)
        yearly = _DAILY_PRICE * is_related * YEAR * PAID_SHARE
        return np.bincount(self.person, yearly[self.drug] * self.adherence, len(people))


def prescribe(random: Random, people: People, options: Options) -> Prescriptions:
    antiplatelet, antidepressant = DRUGS.index("antiplatelet"), DRUGS.index("antidepressant")
    chance = 1 - np.exp(people.has @ np.log1p(-_TAKING_SHARE - options.has_current_care * _ADDED_SHARE))
    chance[:, antiplatelet] = people.is_revascularized * ANTIPLATELET_SHARE
    chance[:, antidepressant] = np.maximum(chance[:, antidepressant], people.falls_depressed * TREATED_SHARE)
    recommended = [DRUGS.index("beta_blocker"), DRUGS.index("antirheumatic")]
    chance[:, recommended] = people.chance_of_care(chance[:, recommended])
    if options.has_current_care:
        # One chance for all who are due, however many reasons they have, so that sicker practices do no better.
        is_due = np.any([people.having(condition) for condition in STATIN_CONDITIONS], axis=0)
        chance[is_due, DRUGS.index("statin")] = people.chance_of_care(STATIN_SHARE)[is_due, 0]
    takes = draw_columns(random, len(people), options.has_current_care | ~_IS_CURRENT_DRUG) < chance
    if options.has_current_care:
        for alternatives in ALTERNATIVES:
            concepts = [DRUGS.index(name) for name in alternatives]
            takes[:, concepts] &= takes[:, concepts].cumsum(axis=1) == 1
    person, concept = np.nonzero(takes & (people.use > 0)[:, None])
    days_supply = random.choice([30, 90], len(person), p=[0.3, 0.7])
    prescriptions = Prescriptions(
        person=person,
        drug=DRUGS.draw(concept, random.integers(TICKETS, size=len(person))),
        days_supply=days_supply,
        first_day=np.select(
            [concept == antiplatelet, (concept == antidepressant) & people.falls_depressed[person]],
            [people.anchor[person], people.depression_day[person]],
            random.integers(days_supply),
        ),
        adherence=people.chance_of_care(ADHERENCE)[person, 0],
        is_steady=np.zeros(len(person), bool),
    )
    if not options.has_current_care:
        return prescriptions
    is_steady = (random.random(len(people)) < people.chance_of_care(STEADY_SHARE)[:, 0])[person]
    return replace(prescriptions, adherence=supplied_share(is_steady), is_steady=is_steady)


def _regular_fills(random: Random, prescriptions: Prescriptions) -> tuple[Array, Array]:
    """Each fill's prescription and day, when a refill is either collected on its day or missed."""
    prescription, refill = expand((DAYS - 1 - prescriptions.first_day) // prescriptions.days_supply + 1)
    day = prescriptions.first_day[prescription] + refill * prescriptions.days_supply[prescription]
    is_collected = random.random(len(day)) < prescriptions.adherence[prescription]
    return prescription[is_collected], day[is_collected]


def pharmacy_table(
    random: Random,
    prescriptions: Prescriptions,
    people: People,
    enrollment: Enrollment,
    first_claim: int,
    calendar: Calendar,
) -> pa.Table:
    if calendar.options.has_current_care:
        prescription, day = timed_fills(
            random, prescriptions.first_day, prescriptions.days_supply, prescriptions.is_steady
        )
    else:
        prescription, day = _regular_fills(random, prescriptions)
    fills = prescriptions.take(prescription)
    is_covered = enrollment.has_drug_plan[fills.person] & enrollment.shows_claims(fills.person, day, day)
    fills, day = fills.take(is_covered), day[is_covered]

    allowed = _DAILY_PRICE[fills.drug] * fills.days_supply
    return pa.table(
        {
            "claim_id": identifiers("R", first_claim + np.arange(len(day)), 10),
            "claim_line_number": np.ones(len(day), np.int32),
            "person_id": people.ids_on_claims(fills.person, day),
            "dispensing_date": calendar.dates(day),
            "ndc_code": lookup(DRUGS.text("ndc_code"), fills.drug),
            "days_supply": fills.days_supply.astype(np.int32),
            "paid_amount": money(allowed * PAID_SHARE),
            "allowed_amount": money(allowed),
            "data_source": lookup(["synthetic"], np.zeros(len(day), int)),
        }
    )
