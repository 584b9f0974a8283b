"""Writes claims as the medical_claim table, in the codes of their era."""

import numpy as np
import pyarrow as pa

from physician_profiling.generator import practices
from physician_profiling.generator.arrays import NONE, Array, identifiers, lookup, money
from physician_profiling.generator.billing import CLAIM_TOTAL, Claims, Lines
from physician_profiling.generator.catalog import (
    DIAGNOSES,
    ENCOUNTERS,
    FORMS,
    IS_CLINIC,
    IS_INSTITUTIONAL,
    SERVICES,
    STAYS,
)
from physician_profiling.generator.fees import PAID_SHARE
from physician_profiling.generator.network import SKEWED_TIN, Network
from physician_profiling.generator.people import People
from physician_profiling.generator.rebilling import FREQUENCIES
from physician_profiling.generator.timeline import Calendar

# In services.csv, a visit has a hospital clinic's revenue code, or none if no hospital bills it.
VISIT_REVENUE_CODES = ["0510", ""]
# N18.3 was split in October 2020, and the V28 risk model knows only its parts.
REVISED_DIAGNOSES = {"N183": "N1830"}


def medical_table(
    claims: Claims, lines: Lines, people: People, network: Network, first_claim: int, calendar: Calendar
) -> pa.Table:
    # A stay is coded by its discharge date.
    is_new = calendar.is_icd10(claims.end)
    headers = pa.table(
        {
            "claim_id": identifiers("C", first_claim + claims.number, 10),
            "person_id": people.ids_on_claims(claims.person, claims.start),
            **_forms_and_dates(claims, calendar),
            **_providers(claims, people, network),
            **_diagnoses_and_procedures(claims, is_new, calendar.options.has_current_care),
            "data_source": lookup(["synthetic"], np.zeros(len(is_new), int)),
            "claim_status": lookup(["paid", "denied"], claims.is_denied.astype(int)),
            "paid_date": calendar.dates(claims.paid_day),
        }
    )
    allowed = SERVICES.numbers("fee")[lines.service] * claims.fee_scale[lines.claim]
    paid = allowed * PAID_SHARE * ~claims.is_deductible[lines.claim]
    details = {
        "claim_line_number": pa.array(lines.number.astype(np.int32)),
        "revenue_center_code": _revenue_codes(claims.form[lines.claim], lines.service),
        "hcpcs_code": SERVICES.codes("old_code", "new_code", lines.service, is_new[lines.claim]),
        "hcpcs_modifier_1": lookup(SERVICES.text("modifier"), lines.service),
        "paid_amount": money(_with_totals(paid, lines)),
        "allowed_amount": money(_with_totals(allowed, lines)),
    }
    table = headers.take(lines.claim)
    for position, (name, column) in enumerate(details.items(), start=1):
        table = table.add_column(position, name, column)
    return table


def _revenue_codes(form: Array, service: Array) -> pa.Array:
    usual_codes = SERVICES.text("revenue_code")
    is_clinic_visit = IS_CLINIC[form] & np.isin(usual_codes, VISIT_REVENUE_CODES)[service]
    rows = np.select([is_clinic_visit, IS_INSTITUTIONAL[form]], [len(usual_codes) + form, service], NONE)
    return lookup([*usual_codes, *(entry.visit_revenue_code for entry in FORMS.values())], rows)


def _with_totals(dollars: Array, lines: Lines) -> Array:
    totals = np.bincount(lines.claim, np.rint(dollars * 100)) / 100
    return np.where(lines.service == CLAIM_TOTAL, totals[lines.claim], dollars)


def _forms_and_dates(claims: Claims, calendar: Calendar) -> dict[str, pa.Array]:
    no_stay = ~ENCOUNTERS.is_stay[claims.template]
    bill_types = [form.bill_type and form.bill_type[:2] + digit for form in FORMS.values() for digit in FREQUENCIES]
    return {
        "claim_type": lookup([form.claim_type for form in FORMS.values()], claims.form),
        "bill_type_code": lookup(bill_types, claims.form * len(FREQUENCIES) + claims.frequency),
        "place_of_service_code": lookup([form.place_of_service for form in FORMS.values()], claims.form),
        "claim_start_date": calendar.dates(claims.start),
        "claim_end_date": calendar.dates(claims.end),
        "admission_date": calendar.dates(claims.start, no_stay),
        "discharge_date": calendar.dates(claims.end, no_stay),
        "paid_days": pa.array((claims.end - claims.start).astype(np.int32), mask=no_stay),
    }


def _providers(claims: Claims, people: People, network: Network) -> dict[str, pa.Array]:
    is_institutional = IS_INSTITUTIONAL[claims.form]
    tin = np.where(people.in_skewed_tin[claims.person], SKEWED_TIN, network.tin[claims.provider])
    has_tin = practices.HAS_TIN[network.practice_kind[claims.provider]] | (tin == SKEWED_TIN)
    facility = np.where(IS_CLINIC[claims.form], len(network.tin) + network.tin[claims.provider], claims.provider)
    npis = pa.concat_arrays([network.provider_ids, network.clinic_ids]).dictionary_encode()
    return {
        "rendering_npi": npis.take(pa.array(claims.provider, mask=~claims.names_provider)),
        "rendering_specialty_code": network.specialty.dictionary_encode().take(
            pa.array(claims.provider, mask=is_institutional)
        ),
        "facility_npi": npis.take(pa.array(facility, mask=~is_institutional)),
        "billing_tin": network.tin_ids.dictionary_encode().take(pa.array(tin, mask=~has_tin)),
    }


def _diagnoses_and_procedures(claims: Claims, is_new: Array, has_current_care: bool) -> dict[str, pa.Array]:
    revised = REVISED_DIAGNOSES if has_current_care else None
    stay_era = np.where(claims.stay == NONE, NONE, is_new)
    return {
        "drg_code_type": lookup(["cms-drg", "ms-drg"], stay_era),
        "drg_code": STAYS.codes("cms_drg", "ms_drg", claims.stay, is_new),
        "diagnosis_code_type": lookup(["icd-9-cm", "icd-10-cm"], is_new.astype(int)),
        **{
            f"diagnosis_code_{position}": DIAGNOSES.codes("old_code", "new_code", rows, is_new, revised)
            for position, rows in enumerate(claims.diagnoses.T, start=1)
        },
        "procedure_code_type": lookup(["icd-9-pcs", "icd-10-pcs"], stay_era),
        **{
            f"procedure_code_{n}": STAYS.codes(f"old_procedure_{n}", f"new_procedure_{n}", claims.stay, is_new)
            for n in (1, 2, 3)
        },
    }
