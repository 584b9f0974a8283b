"""The primary care practices that today's care adds to every market: those of practices.csv."""

import numpy as np

from physician_profiling.generator.arrays import NONE, Array, expand
from physician_profiling.generator.catalog import FORM_NAMES, PRACTICES, ROLE_NAMES, ROLES

_PRIMARY_CARE = ROLE_NAMES.index("primary_care")
_STAFF = [practice["specialty_codes"].split() for practice in PRACTICES]
_KIND_OF_SEAT, _ = expand(np.array([len(staff) for staff in _STAFF]))

# They take a market's last primary care seats, which have the fewest patients.
SEATS = len(_KIND_OF_SEAT)
SEAT_SPECIALTIES = [code for staff in _STAFF for code in staff]
_FIRST_SEAT = int(ROLES[_PRIMARY_CARE]["per_market"]) - SEATS

# By kind. The last entry is for NONE: any other provider.
OFFICE_FORM = np.array([FORM_NAMES.index(form) for form in [*(practice["form"] for practice in PRACTICES), "office"]])
HAS_TIN = np.array([*(practice["has_tin"] == "1" for practice in PRACTICES), True])


def practice_kinds(role: Array, seat: Array) -> Array:
    """Each provider's row of PRACTICES, or NONE."""
    kind = np.full(len(role), NONE)
    is_taken = (role == _PRIMARY_CARE) & (seat >= _FIRST_SEAT)
    kind[is_taken] = _KIND_OF_SEAT[seat[is_taken] - _FIRST_SEAT]
    return kind
