"""What claims are paid. A code and modifier has one fee, so its standard price is known in advance."""

import numpy as np

from physician_profiling.generator.arrays import Array, expand
from physician_profiling.generator.catalog import ENCOUNTERS, SERVICES, STAYS
from physician_profiling.generator.timeline import YEAR

PAID_SHARE = 0.8
# Early in each year, this share of office claims goes to the deductible.
DEDUCTIBLE_SHARE = 0.25
DEDUCTIBLE_DAYS = 60


def stay_scale(per_diem: Array, nights: Array) -> Array:
    """Turns an inpatient claim's fees, which are percentages, into allowed amounts that pay the per diem."""
    return per_diem * nights / 100 / PAID_SHARE


def mean_encounter_costs() -> Array:
    """The mean paid amount of each kind of encounter, with the nursing care that may follow it."""
    claim_of_group, _ = expand(ENCOUNTERS.group_count)
    kind_of_claim, _ = expand(ENCOUNTERS.claim_count)
    fees = np.bincount(claim_of_group, ENCOUNTERS.mean_lines * SERVICES.mean("fee")[ENCOUNTERS.service])
    nights = (ENCOUNTERS.min_nights + ENCOUNTERS.max_nights) / 2
    scale = np.select(
        [ENCOUNTERS.is_inpatient, ENCOUNTERS.is_stay, ENCOUNTERS.is_office],
        [
            stay_scale(STAYS.mean("per_diem")[ENCOUNTERS.stay], nights)[kind_of_claim],
            nights[kind_of_claim],
            1 - DEDUCTIBLE_SHARE * DEDUCTIBLE_DAYS / YEAR,
        ],
        1,
    )
    costs = np.bincount(kind_of_claim, fees * scale * PAID_SHARE)
    return costs + ENCOUNTERS.nursing_share * costs[ENCOUNTERS.index("nursing_stay")]
