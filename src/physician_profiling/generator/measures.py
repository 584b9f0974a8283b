"""Person-level results for the twelve GEM quality measures, as a quality engine would supply them."""

import numpy as np
import pyarrow as pa

from physician_profiling.generator.arrays import Array, Random, lookup
from physician_profiling.generator.catalog import DRUGS, ROLE_NAMES
from physician_profiling.generator.network import Network
from physician_profiling.generator.people import People
from physician_profiling.generator.pharmacy import Prescriptions


def measure_table(
    random: Random, people: People, prescriptions: Prescriptions, network: Network, rows: Array
) -> pa.Table:
    """Denominators follow age, conditions and drugs. Numerators are drawn by practice, not read from the claims."""

    def taking(*concepts: str) -> Array:
        is_listed = np.isin(DRUGS.text("concept"), concepts)[prescriptions.drug]
        return np.bincount(prescriptions.person[is_listed], minlength=len(people)) > 0

    age = 2 - people.birth_month // 12
    diabetes, coronary_disease = people.having("diabetes"), people.having("coronary_disease")
    heart_attack = coronary_disease & (random.random(len(people)) < 0.1)
    # Measure, medication class, denominator, usual rate.
    measures = [
        (1, None, ~people.is_male & (age >= 42) & (age <= 69), 0.62),
        (2, None, diabetes, 0.8),
        (3, None, diabetes, 0.55),
        (4, None, diabetes, 0.84),
        (5, None, diabetes, 0.74),
        (6, None, coronary_disease, 0.8),
        (7, None, heart_attack, 0.88),
        (8, None, heart_attack, 0.7),
        (9, "ace_inhibitor", taking("ace_inhibitor", "angiotensin_blocker"), 0.86),
        (9, "digoxin", taking("digoxin"), 0.87),
        (9, "diuretic", taking("diuretic"), 0.86),
        (9, "anticonvulsant", taking("anticonvulsant"), 0.64),
        (10, None, taking("antidepressant"), 0.48),
        (11, None, people.having("rheumatoid_arthritis"), 0.7),
        (12, None, (age >= 51) & (age <= 80), 0.52),
    ]
    measure_ids, classes, denominators, rates = zip(*measures, strict=True)
    row, measure = np.nonzero(np.column_stack(denominators)[rows])
    person, rate = rows[row], np.array(rates)[measure]
    log_odds = (
        np.log(rate / (1 - rate)) + network.quality[people.usual_provider[person, ROLE_NAMES.index("primary_care")]]
    )
    return pa.table(
        {
            "person_id": people.ids().take(person),
            "measure_id": np.array(measure_ids, np.int32)[measure],
            "in_denominator": np.ones(len(person), bool),
            "in_numerator": random.logistic(size=len(person)) < log_odds,
            "medication_class": lookup(classes, measure),
        }
    )
