"""Why each person has Medicare, whether they have Medicaid too, and whether they live in an institution.

Current care writes these columns of eligibility:

- dual_status_code is set for the 17% of people whose premium the state pays, and 72% of those have full Medicaid.
- original_reason_entitlement_code is 1 for people who were entitled before 65, who include 8% of the aged, or 2 if they
  have end-stage renal disease. Otherwise it is 0.
- medicare_status_code is 10 or 20 by age at the start of the span, or 11 or 31 with end-stage renal disease.
- long_term_institutional_flag is set for some people aged 75 or over, most of whom have full Medicaid.

Medicaid, disability and residence do not depend on the practice or change the care given, so they make no group
costlier than another. They raise a risk score without raising cost. Use them to test that a score is computed, and not
to test how well it predicts.
"""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from physician_profiling.generator.arrays import NONE, Array, Random, lookup
from physician_profiling.generator.people import People
from physician_profiling.generator.timeline import MONTH_STARTS

MONTHS_TO_65 = 65 * 12
# Shares of those whose premium the state pays. 02, 04 and 08 are full Medicaid; the others are partial.
DUAL_STATUSES = {"02": 0.52, "04": 0.04, "08": 0.16, "01": 0.14, "03": 0.09, "06": 0.05}
FULL_DUAL_STATUSES = ["02", "04", "08"]
# Of people aged 75 or over on the first day.
RESIDENT_SHARE_OF_FULL_DUALS = 0.3
RESIDENT_SHARE_OF_OTHERS = 0.015


@dataclass(frozen=True)
class Entitlement:
    """Arrays over people."""

    dual_status: Array  # a place in DUAL_STATUSES, or NONE
    is_entitled_before_65: Array
    is_resident: Array

    def columns(self, people: People, person: Array, span_start: Array) -> dict[str, pa.Array]:
        """For spans of eligibility. Medicare status is that of the span's first month."""
        month = np.searchsorted(MONTH_STARTS, span_start, side="right") - 1
        is_aged = month - people.birth_month[person] >= MONTHS_TO_65
        has_esrd = people.having("esrd")[person]
        is_early = self.is_entitled_before_65[person]
        return {
            "dual_status_code": lookup(DUAL_STATUSES, self.dual_status[person]),
            "original_reason_entitlement_code": pa.array(np.select([~is_early, has_esrd], ["0", "2"], "1")),
            "medicare_status_code": pa.array(
                np.select([is_aged & has_esrd, is_aged, has_esrd], ["11", "10", "31"], "20")
            ),
            "long_term_institutional_flag": pa.array(self.is_resident[person]),
        }


def draw_entitlement(random: Random, people: People, entitled_month: Array, has_state_buy_in: Array) -> Entitlement:
    status = random.choice(len(DUAL_STATUSES), len(people), p=list(DUAL_STATUSES.values()))
    is_full_dual = has_state_buy_in & np.isin(list(DUAL_STATUSES), FULL_DUAL_STATUSES)[status]
    resident_share = np.where(is_full_dual, RESIDENT_SHARE_OF_FULL_DUALS, RESIDENT_SHARE_OF_OTHERS)
    return Entitlement(
        dual_status=np.where(has_state_buy_in, status, NONE),
        is_entitled_before_65=entitled_month - people.birth_month < MONTHS_TO_65,
        is_resident=(people.birth_month <= -75 * 12) & (random.random(len(people)) < resident_share),
    )
