"""The primary care practices that current care adds to every market: those of practices.csv.

Every market has one practice of each of these kinds, besides its ordinary groups. The shares are of all people.

- solo (8%, counting the ordinary practices that happen to be solo): one physician sends professional claims.
- nurse_practice (5%): two nurse practitioners send professional claims, with no physician.
- rural_clinic (5%): it sends facility claims of bill type 71x, with visits under revenue code 0521. Three claims in ten
  name no provider.
- rural_clinic_without_tin (3%): it bills like a rural clinic, but with a facility_npi and no billing_tin. The truth,
  the patient list and medical_group give that National Provider Identifier in place of a tax identification number.
- health_center (5%): it bills like a rural clinic, but with bill type 77x, and G0467 for an ordinary visit.
- critical_access_hospital (5%): it sends facility claims of bill type 85x, with visits under revenue code 0983. Each
  claim names its clinician, whose specialty is only in the provider table.

A cardiologist manages these practices' patients after a revascularization, and an ordinary practice's physician sees
them in hospital.

Clinics are paid an office's fees, so no kind of practice is costlier unless cost_spread makes it so. Real clinics and
critical access hospitals have rates of their own, which are usually higher. These claims cannot show what that does to
a comparison of cost.
"""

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
