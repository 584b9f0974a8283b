"""The care that the quality measures ask for, which some practices give more of than others.

It includes mammograms, stool tests, diabetes and cholesterol checks, drug monitoring, and visits for new depression.

Current care adds what measures 13 to 15 read. At an ordinary practice, the chances are:

- Measure 13: 45% that a person with diabetes has a metabolic panel, urine albumin and urine creatinine on one day of
  the year. Other people with diabetes may have only the first two.
- Measure 14: 78% that a person with diabetes, coronary or vascular disease, or a stroke takes a statin (see
  `pharmacy`).
- Measure 15: 75% that a person is steady with refills (see `refills`).

A practice's entry in quality_effects is added to the log odds of each chance. Its sickness and cost factors play no
part, so with a quality_spread of 0, practices do not differ on these three measures.
"""

import numpy as np

from physician_profiling.generator.arrays import Array, Random
from physician_profiling.generator.catalog import CONDITION_NAMES, ENCOUNTERS
from physician_profiling.generator.options import Options
from physician_profiling.generator.people import People
from physician_profiling.generator.timeline import YEAR, YEARS


def recommended_visits(random: Random, people: People, options: Options) -> tuple[Array, Array, Array, Array]:
    """Each one's person, kind of encounter, condition and day. Everyday care meets some measures besides."""
    age = 1 - people.birth_month // 12
    diabetes = people.having("diabetes")
    takes_heart_drugs = people.having("hypertension") | people.having("heart_failure") | people.having("arrhythmia")
    last_mammogram_age, first_stool_test_age = (74, 45) if options.has_current_care else (72, 50)
    # Encounter, who is due for it, and an ordinary practice's chance of giving it in a year.
    due = [
        ("mammogram", ~people.is_male & (age >= 40) & (age <= last_mammogram_age), 0.4),
        ("cholesterol_check", diabetes | people.having("coronary_disease"), 0.6),
        ("retinal_exam", diabetes, 0.35),
        ("hba1c_check", diabetes, 0.65),
        ("urine_protein_check", diabetes, 0.4),
        ("metabolic_check", takes_heart_drugs, 0.7),
        ("drug_level_check", people.having("epilepsy"), 0.6),
        ("stool_test", (age >= first_stool_test_age) & (age <= 80), 0.2),
    ]
    if options.has_current_care:
        due += [("kidney_check", diabetes, 0.45), ("wellness_visit", age >= 18, 0.4)]
    names, is_due, chances = zip(*due, strict=True)
    person, need = np.nonzero(np.column_stack(is_due) & (people.use > 0)[:, None])
    chance = people.chance_of_care(np.array(chances))[person, need]
    row, year = np.nonzero(random.random((len(person), YEARS)) < chance[:, None])
    kind = np.array([ENCOUNTERS.index(name) for name in names])[need[row]]
    condition = np.full(len(row), CONDITION_NAMES.index("checkup"))
    return person[row], kind, condition, year * YEAR + random.integers(YEAR, size=len(row))


def depression_visits(people: People) -> tuple[Array, int, int, Array]:
    """The visit at which each new depression is diagnosed."""
    person = np.flatnonzero(people.falls_depressed)
    return person, ENCOUNTERS.index("primary_visit"), CONDITION_NAMES.index("depression"), people.depression_day[person]
