"""Which results the input allows, and what would unlock the rest. The build has the last word."""

from dataclasses import dataclass
from datetime import date

from physician_profiling.check.contents import Contents
from physician_profiling.check.measures import numbers_of, quality_measures
from physician_profiling.check.settings import Settings
from physician_profiling.period import Period, month_start, months_between
from physician_profiling.wording import listed

MIN_FILL_SHARE = 0.8  # Rule Q8.
MIN_HISTORY_SHARE = 0.8  # Rule R3.
# For each need, the columns of which any will do, and what to tell someone who has none.
COLUMNS = {
    "tin": (["billing_tin", "rendering_tin"], "No claim has a tax identification number (TIN). Supply billing_tin."),
    "provider": (["rendering_npi"], "No claim has a performing provider. Supply rendering_npi."),
    "specialty": (
        ["rendering_specialty_code", "specialty_code", "taxonomy_code"],
        "No provider has a specialty. Supply rendering_specialty_code, a provider table, or CMS's NPPES file (the "
        "national registry of providers).",
    ),
    "services": (["hcpcs_code"], "No line has a CPT or HCPCS code. Supply hcpcs_code."),
    "procedures": (
        ["hcpcs_code", "procedure_code_1"],
        "No claim has a procedure. Supply hcpcs_code and procedure_code_1.",
    ),
    "diagnoses": (
        ["diagnosis_code_1"],
        "No claim has a diagnosis. Supply diagnosis_code_1, diagnosis_code_2 and so on.",
    ),
    "age": (["birth_date"], "Nobody has a birth date. Supply birth_date in eligibility."),
    "sex": (["gender"], "Nobody has a gender. Supply gender in eligibility."),
    "medicaid": (["dual_status_code"], "Nobody has a dual_status_code, so risk scores count nobody as on Medicaid."),
    "entitlement": (
        ["original_reason_entitlement_code"],
        "Nobody has an original_reason_entitlement_code, so risk scores count everyone as entitled by age.",
    ),
    "residence": (
        ["long_term_institutional_flag"],
        "Nobody has a long_term_institutional_flag, so risk scores count everyone as living in the community.",
    ),
    "esrd": (
        ["medicare_status_code"],
        "Nobody has a medicare_status_code, so expected cost has no term for end-stage renal disease.",
    ),
}


@dataclass(frozen=True)
class Result:
    title: str
    blocked_by: list[str]
    weakened_by: list[str]

    def leads_to(self, title: str, blocked_by: list[str], weakened_by: list[str]) -> "Result":
        """A result that is made from this one."""
        inherited = [f'See "{self.title}" above.']
        return Result(
            title, inherited * bool(self.blocked_by) + blocked_by, inherited * bool(self.weakened_by) + weakened_by
        )

    @property
    def answer(self) -> str:
        return "No" if self.blocked_by else "Partly" if self.weakened_by else "Yes"


def possible_results(contents: Contents, period: Period, settings: Settings, list_faults: list[str]) -> list[Result]:
    """`list_faults` is why a supplied list would attribute nobody."""
    cad = _cad_results(contents, settings.cad_start(period), settings.cad_identification_months)
    return _gem_results(contents, period, settings, list_faults) + cad


def _gem_results(contents: Contents, period: Period, settings: Settings, list_faults: list[str]) -> list[Result]:
    start, prior_start, payers = period.start, period.years_earlier().start, settings.gem_payers
    eligibility = _gaps(contents, "eligibility", start, 12, ", and a person needs all twelve to be eligible")
    eligibility += _gaps(contents, "medical_claim", start, 12, tolerated=11)
    if payers == "medicare" and contents.medicare_share < 0.5:
        eligibility.append(
            "Most enrollment is not Medicare's, and only Medicare counts by default. Set gem_payers to all."
        )
    other_payers = []
    if payers == "medicare" and 0.5 <= contents.medicare_share < 1:
        other_payers.append("Some enrollment is not Medicare's, and is not counted. Set gem_payers to all to count it.")
    visits = _lacks(contents, "services")
    if not visits and contents.visit_lists.isdisjoint({"published", settings.gem_rules}):
        visits = ["No line is an office visit. Supply professional claims."]
    own_attribution = _lacks(contents, "tin", "provider", "specialty") + visits
    missed_visits = _gaps(contents, "medical_claim", month_start(start, -6), 18, ", so visits are missed")
    title = "Medical groups, and each person's attribution"
    if settings.gem_attribution == "supplied":
        only_the_list = [
            "The claims alone cannot attribute anyone, so the patient list cannot be checked against them."
        ]
        weaknesses = only_the_list * bool(own_attribution) + own_attribution + missed_visits + other_payers
        groups = Result(title, list_faults + eligibility, weaknesses)
    elif own_attribution and settings.gem_rules == "current" and contents.has_facility_claims:
        only_clinics = ["Only rural health clinics and health centers, if there are any, can be groups."]
        groups = Result(title, eligibility, only_clinics + own_attribution + missed_visits + other_payers)
    else:
        groups = Result(title, own_attribution + eligibility, missed_visits + other_payers)
    evidence = _lacks(contents, "diagnoses", "sex") + _facility_needs(contents)
    history = _gaps(contents, "medical_claim", prior_start, 24, ", so conditions and care are missed")
    measures = quality_measures(settings.gem_rules)
    on_care = [measure for measure in measures if not measure.needs_drugs]
    on_drugs = [measure for measure in measures if measure.needs_drugs]
    return [
        groups,
        Result(
            f"Quality measures {numbers_of(on_care)}",
            _lacks(contents, "age", "services") + eligibility,
            evidence + history,
        ),
        Result(
            f"Quality measures {numbers_of(on_drugs)}, which use pharmacy claims",
            _drug_needs(contents) + _lacks(contents, "age") + eligibility,
            evidence,
        ),
        Result("Total cost of each person", eligibility, _risk_needs(contents, settings) + evidence + history),
        groups.leads_to("Quality and total cost by group", [], history),
        _clinicians(groups, contents, settings, history),
        groups.leads_to("Worklists", [], _lacks(contents, "age", "services") + _facility_needs(contents)),
    ]


def _clinicians(groups: Result, contents: Contents, settings: Settings, history: list[str]) -> Result:
    title, no_providers = "Quality and total cost by clinician", _lacks(contents, "provider")
    if no_providers and settings.gem_attribution == "supplied":
        return groups.leads_to(title, [], ["Only the list's provider_id can name a patient's clinician.", *history])
    return groups.leads_to(title, no_providers, history)


def _risk_needs(contents: Contents, settings: Settings) -> list[str]:
    if settings.gem_rules == "current":
        return _lacks(contents, "age", "services", "medicaid", "entitlement", "residence", "esrd")
    return _lacks(contents, "age")


def history_limits(contents: Contents, period: Period, rules: str) -> list[str]:
    """What the months of claims leave without a verdict, or out of a rate (rules Q8 and R3)."""
    if not contents.has_every_month:
        return []
    months, last_month, limits = set(contents.months.lines), month_start(period.end), []
    short = []
    for measure in quality_measures(rules):
        length = measure.numerator_months
        covered = len(months.intersection(months_between(month_start(last_month, 1 - length), last_month)))
        if covered < MIN_HISTORY_SHARE * length:
            short.append(f"{measure.measure_id} ({covered} of {length} months)")
    if short:
        limits.append(
            f"To compare groups on a quality measure, the claims must cover {MIN_HISTORY_SHARE:.0%} of the months in "
            f"which care can meet it. There will be a rate but no comparison for measure {listed(short)}."
        )
    if max(months) < last_month:
        name = "measurement year" if period.is_calendar_year else "period"
        *others, last = [str(measure.measure_id) for measure in quality_measures(rules) if measure.has_own_window]
        limits.append(
            f"The claims end in {max(months):%Y-%m}, before the {name} does. People whose follow-up in measure "
            f"{', '.join(others)} or {last} runs past that month will be left out of that measure's rate."
        )
    return limits


def _cad_results(contents: Contents, start: date, length: int) -> list[Result]:
    first, months = month_start(start, -12), length + 24
    # Two years around the trigger, less the gap that each may have.
    too_few_months = _gaps(contents, "eligibility", first, months, ", and an episode needs two years", months - 22)
    no_triggers = _gaps(contents, "medical_claim", start, length, tolerated=length - 1)
    episodes = Result(
        "CAD episodes, with observed and expected cost",
        _lacks(contents, "procedures", "diagnoses", "age") + no_triggers + too_few_months,
        _gaps(contents, "eligibility", first, months, ", so some people are excluded")
        + _gaps(contents, "medical_claim", first, months, ", so costs or conditions are missed")
        + _facility_needs(contents)
        + ["There are no pharmacy claims, so drugs are left out. Supply pharmacy_claim."] * (not contents.fills),
    )
    visits = _lacks(contents, "provider", "services")
    return [
        episodes,
        episodes.leads_to("CAD cost by physician", visits, _lacks(contents, "specialty")),
        episodes.leads_to("CAD cost by group", visits + _lacks(contents, "tin"), []),
    ]


def _lacks(contents: Contents, *needs: str) -> list[str]:
    return [COLUMNS[need][1] for need in needs if contents.filled.isdisjoint(COLUMNS[need][0])]


def _gaps(contents: Contents, table: str, first: date, months: int, effect: str = "", tolerated: int = 0) -> list[str]:
    present = contents.months.enrolled if table == "eligibility" else contents.months.lines
    lacking = set(months_between(first, month_start(first, months - 1))) - present.keys()
    missing = len(lacking)
    subject = "enrollment" if table == "eligibility" else "medical claims"
    if table == "eligibility" and lacking & contents.months.with_other_enrollment:
        subject = "enrollment that has a medical benefit and is not managed care"
    message = f"Of the {months} months from {first:%Y-%m}, {missing} lack {subject}{effect}. Supply those months."
    return [message] if missing > tolerated and contents.has_every_month else []


def _facility_needs(contents: Contents) -> list[str]:
    return [] if contents.has_facility_claims else ["There are no facility claims, so stays are missed. Supply them."]


def _drug_needs(contents: Contents) -> list[str]:
    if not contents.fills:
        return ["There are no pharmacy claims. Supply pharmacy_claim."]
    shares = [
        (
            contents.named_fills,
            "a known drug name",
            "Supply generic_name, a drug table, or the FDA's National Drug Code (NDC) directory.",
        ),
        (contents.fills_with_supply, "a days supply", "Supply days_supply."),
    ]
    return [
        f"About {count / contents.fills:.0%} of prescription fills have {what}, and {MIN_FILL_SHARE:.0%} are needed. "
        f"{remedy}"
        for count, what, remedy in shares
        if count < MIN_FILL_SHARE * contents.fills
    ]
