"""Prescriptions, refilled for as long as the person is covered."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from physician_profiling.generator.arrays import Array, Columns, Random, expand, identifiers, lookup, money
from physician_profiling.generator.catalog import CONDITIONS, DRUGS, TICKETS
from physician_profiling.generator.enrollment import Enrollment
from physician_profiling.generator.people import People
from physician_profiling.generator.timeline import DAYS, YEAR, Calendar

PAID_SHARE = 0.75
ADHERENCE = 0.8
ANTIPLATELET_SHARE = 0.7
TREATED_SHARE = 0.85
TABLE_D_CONCEPTS = ["ace_inhibitor", "angiotensin_blocker", "beta_blocker"]

_DAILY_PRICE = DRUGS.numbers("daily_price")
_TAKING_SHARE = np.array([[condition.drugs.get(concept, 0) for concept in DRUGS.concepts] for condition in CONDITIONS])


@dataclass(frozen=True)
class Prescriptions(Columns):
    person: Array
    drug: Array
    days_supply: Array
    first_day: Array
    adherence: Array  # the chance that each refill is collected

    def yearly_related_cost(self, people: People) -> Array:
        """What each person's Table D drugs are expected to cost in a year."""
        is_related = np.isin(DRUGS.text("concept"), TABLE_D_CONCEPTS)
        yearly = _DAILY_PRICE * is_related * YEAR * PAID_SHARE
        return np.bincount(self.person, yearly[self.drug] * self.adherence, len(people))


def prescribe(random: Random, people: People) -> Prescriptions:
    antiplatelet, antidepressant = DRUGS.index("antiplatelet"), DRUGS.index("antidepressant")
    chance = 1 - np.exp(people.has @ np.log1p(-_TAKING_SHARE))
    chance[:, antiplatelet] = people.is_revascularized * ANTIPLATELET_SHARE
    chance[:, antidepressant] = np.maximum(chance[:, antidepressant], people.falls_depressed * TREATED_SHARE)
    recommended = [DRUGS.index("beta_blocker"), DRUGS.index("antirheumatic")]
    chance[:, recommended] = people.chance_of_care(chance[:, recommended])
    person, concept = np.nonzero((random.random(chance.shape) < chance) & (people.use > 0)[:, None])
    days_supply = random.choice([30, 90], len(person), p=[0.3, 0.7])
    return Prescriptions(
        person=person,
        drug=DRUGS.draw(concept, random.integers(TICKETS, size=len(person))),
        days_supply=days_supply,
        first_day=np.select(
            [concept == antiplatelet, (concept == antidepressant) & people.falls_depressed[person]],
            [people.anchor[person], people.depression_day[person]],
            random.integers(days_supply),
        ),
        adherence=people.chance_of_care(ADHERENCE)[person, 0],
    )


def pharmacy_table(
    random: Random,
    prescriptions: Prescriptions,
    people: People,
    enrollment: Enrollment,
    first_claim: int,
    calendar: Calendar,
) -> pa.Table:
    parent, refill = expand((DAYS - 1 - prescriptions.first_day) // prescriptions.days_supply + 1)
    fills = prescriptions.take(parent)
    day = fills.first_day + refill * fills.days_supply
    is_covered = enrollment.has_drug_plan[fills.person] & enrollment.shows_claims(fills.person, day, day)
    filled = np.flatnonzero(is_covered & (random.random(len(day)) < fills.adherence))
    fills, day = fills.take(filled), day[filled]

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
