"""What claims are paid. A code and modifier has one fee, so its standard price is known in advance."""

import numpy as np

from physician_profiling.generator.arrays import Array, expand
from physician_profiling.generator.catalog import ENCOUNTERS, SERVICES, STAYS

PAID_SHARE = 0.8
DENIED_SHARE = 0.03


def stay_scale(per_diem: Array, nights: Array) -> Array:
    """Turns an inpatient claim's fees, which are percentages, into allowed amounts that pay the per diem."""
    return per_diem * nights / 100 / PAID_SHARE


def mean_encounter_costs() -> Array:
    """The mean paid amount of each kind of encounter."""
    claim_of_group, _ = expand(ENCOUNTERS.group_count)
    kind_of_claim, _ = expand(ENCOUNTERS.claim_count)
    fees = np.bincount(claim_of_group, ENCOUNTERS.mean_lines * SERVICES.mean("fee")[ENCOUNTERS.service])
    stays = stay_scale(STAYS.mean("per_diem")[ENCOUNTERS.stay], (ENCOUNTERS.min_nights + ENCOUNTERS.max_nights) / 2)
    allowed = fees * np.where(ENCOUNTERS.is_inpatient, stays[kind_of_claim], 1 - DENIED_SHARE)
    return np.bincount(kind_of_claim, allowed * PAID_SHARE)
