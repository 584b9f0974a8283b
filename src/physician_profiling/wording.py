"""The marts' values and numbers in words, shared by the report and the explanations."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import cache

LABELS = {
    # GEM steps
    "no_enrollment_record": "No enrollment record in the period",
    "late_entitlement": "Medicare began during or after the period",
    "partial_part_a_b": "Fewer than 12 months of Parts A and B",
    "managed_care": "In managed care",
    "secondary_payer": "Medicare was the secondary payer",
    "outside_us": "Lived outside the United States",
    "hospice": "Had hospice care",
    "died": "Died by the end of the period",
    "no_group_visit": "No visit to a medical group",
    "fewer_than_two_visits": "Fewer than two visits to any one group",
    "not_listed": "Not on the supplied list",
    # The other steps from total paid to rated cost
    "outside_period": "Not a beneficiary in the period",
    "unattributed": "Eligible, but no primary care group",
    "standard_prices": "Change to standard prices",
    "cap": "Cap on the costliest 1% of people",
    # A supplied list, against the claims' own attribution
    "supplied": "Named by the supplied list",
    "same_group": "Same group by the list and by the claims",
    "other_group": "On the list, but in a different group by the claims",
    "list_only": "On the list, but in no group by the claims",
    "claims_only": "In a group by the claims, but not on the list",
    "left_out": "On the list, but not eligible",
    # CAD steps
    "one_day_stay": "Hospital stay too short to start an episode",
    "age": "Under 18, or age unknown",
    "enrollment_gap": "Gap in medical or drug coverage",
    "prior_ami": "Heart attack 14 to 365 days before the procedure",
    "prior_revascularization": "Revascularization in the year before",
    "active_cancer": "Cancer under treatment",
    "esrd": "End-stage renal disease",
    "organ_transplant": "Organ transplant",
    "hiv": "HIV",
    "zero_cost": "No cost related to CAD",
    "not_attributed": "No provider had enough of the visits",
    # Cost categories
    "evaluation_management": "Visits",
    "dme": "Durable equipment",
    "other_drugs_services": "Other drugs and services",
    # The other parts of a change in cost per patient
    "joined": "Patients who joined",
    "left": "Patients who left",
    # Code systems
    "icd9cm": "ICD-9",
    "icd10cm": "ICD-10",
    "icd9pcs": "ICD-9 procedure",
    "icd10pcs": "ICD-10-PCS",
    "hcpcs": "HCPCS",
    "ndc": "NDC",
    "ms-drg": "MS-DRG",
    "cms-drg": "CMS-DRG",
    "apr-drg": "APR-DRG",
    "unknown-drg": "DRG",
    # Measure 9's scopes
    "all": "All medications",
    "all_but_anticonvulsants": "All but anticonvulsants",
    # Attribution rules
    "published": "Published rule",
    "plurality_of_visits": "Most visits",
    "majority_of_visits": "Over half of visits",
    "plurality_of_cost": "Most professional cost",
    # Verdicts and tiers
    "higher": "Higher than peers",
    "lower": "Lower than peers",
    "no_different": "No different from peers",
    "nobody_outside": "Nobody outside to compare with",
    "low": "Cheapest quarter",
    "average": "Middle half",
    "high": "Costliest quarter",
    "unrated": "Not ranked",
    # Utilization
    "post_acute_days": "Post-acute days",
    "repeat_revascularization": "Episodes with a repeat procedure",
    # Strata
    "single": "With no repeat revascularization",
    "multiple": "With a repeat revascularization",
}

PUBLISHED_DRUGS = (
    "The published measure's drug table is cut off after 20 drugs, all of them beta blockers, angiotensin-converting "
    "enzyme (ACE) inhibitors or angiotensin receptor blockers (ARBs). So clopidogrel, statins and nitrates count as "
    "unrelated, although they treat CAD. Building with cad_drug_list: extended counts them."
)

WHAT_IS_AT_STAKE = (
    "Dollars at stake are the percentage gap from peers, multiplied by what the same patients would cost at the peers' "
    "level. They are at standard prices, and are not a forecast of savings."
)


@cache
def label(value: str) -> str:
    return LABELS.get(value) or value.replace("_", " ").capitalize()


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def dollars(amount: float | Decimal, places: int = 0) -> str:
    text = f"${amount:z,.{places}f}"
    return "-$" + text[2:] if text[1] == "-" else text


def specialty_name(code: str | None, names: dict[str, str]) -> str:
    if code is None or code == "unknown":
        return "Unknown specialty"
    return names.get(code, f"Specialty {code}")


def listed(items: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def more_or_less(fraction: float) -> str:
    return f"{abs(fraction):.0%} {'more' if fraction > 0 else 'less'}"


def signed(fraction: float, places: int = 0) -> str:
    text = f"{fraction:+z.{places}%}"
    return "0%" if text == "+0%" else text.replace("-", "\N{MINUS SIGN}")


def signed_dollars(amount: float) -> str:
    sign = "+" if round(amount) > 0 else "\N{MINUS SIGN}" if round(amount) < 0 else ""
    return sign + dollars(abs(amount))


def round_dollars(amount: float) -> str:
    """An estimate, with its sign and to three significant digits: +$502,000."""
    return signed_dollars(float(f"{amount:.3g}"))


def reliability(value: float) -> str:
    """Rounded down, so that nothing under the bar prints as the bar."""
    return f"{math.floor(round(100 * value, 9)) / 100:.2f}"
