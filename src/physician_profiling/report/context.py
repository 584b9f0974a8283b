"""What every page says of the data behind it: whose, from when, and what limits it."""

from dataclasses import dataclass
from datetime import date
from pathlib import PureWindowsPath

from physician_profiling.period import Period
from physician_profiling.results import run
from physician_profiling.results.marts import Marts
from physician_profiling.results.run import RatingCoverage
from physician_profiling.wording import counted

LAYOUTS = {
    "cclf": "Medicare Claim and Claim Line Feed (CCLF) files",
    "rif": "Medicare research files",
    "desynpuf": "Medicare's synthetic public use files (DE-SynPUF)",
}

RULES = {"published": "the published rules of Medicare's GEM project", "current": "this project's current rules"}

CLAIMS_LACKING = "The claims do not cover the whole period, so some care is missing from these figures."
SHORT_RUNOUT = (
    "The claims end soon after the period in which groups are measured, so its last months may be incomplete."
)
# By measure: the build's warnings that bear on it, in a reader's words.
CAUTIONS = {
    "cad": {
        "cad_risk_model_fits_badly": "The risk model fits these episodes badly, so it adjusts poorly for how sick "
        "patients are. That may explain part of any gap. Compare an observed-to-expected (O/E) cost ratio with the "
        "peers' ratio, not with 1.",
        "cad_period_not_covered": CLAIMS_LACKING,
        "cad_measurement_period_unfinished": CLAIMS_LACKING,
    },
    "cost": {
        "gem_cost_prior_year_not_covered": "Patients' conditions come from the year before the period, and the claims "
        "do not cover all of that year. So the risk model misses some conditions, and groups with sicker patients look "
        "more costly than they should.",
        "gem_risk_new_enrollees": "Most patients were not covered throughout the year before, so their risk scores "
        "ignore their conditions, and groups with sicker patients look more costly than they should.",
        "gem_period_not_covered": CLAIMS_LACKING,
    },
}
SUBJECTS = {
    "cad_provider": ("provider", "CAD cost"),
    "cad_group": ("group", "CAD cost"),
    "gem_cost": ("group", "total cost"),
    "gem_composite": ("group", "quality"),
    "gem_cost_clinician": ("clinician", "total cost"),
    "gem_composite_clinician": ("clinician", "quality"),
}


@dataclass(frozen=True)
class Context:
    data: str
    is_synthetic: bool
    periods: list[str]
    measured_in: Period | None  # the groups' period; None when no claim has a date
    rules: str  # in words
    is_supplied: bool  # whether a supplied list attributes patients
    runout_caution: str  # empty unless the claims end too soon after the period
    cautions: dict[str, list[str]]
    why_unrated: dict[str, str]  # by level, where few or none have a verdict

    @property
    def period(self) -> str:
        """To follow "in"."""
        return str(self.measured_in or "the period")

    def in_period(self, text: str) -> str:
        """A sentence of the rules, which speak of "the year"."""
        return self.measured_in.named_in(text) if self.measured_in else text


def read_context(marts: Marts, data_name: str | None = None) -> Context:
    parameters = marts.parameters
    is_sample = not (parameters.get("input_dir") or parameters.get("medical_claim_table"))
    # DE-SynPUF is synthetic too, as is all that the generator writes.
    is_synthetic = parameters.get("data_sources") == "synthetic" or parameters.get("input_layout") == "desynpuf"
    warnings = {finding.check_name for finding in run.findings(marts) if finding.severity == "warning"}
    cautions = {}
    for measure, texts in CAUTIONS.items():
        raised = [text for name, text in texts.items() if name in warnings]
        cautions[measure] = list(dict.fromkeys(raised))  # Two warnings may share their words.
    return Context(
        data=data_name or ("The bundled sample" if is_sample else _source(parameters)),
        is_synthetic=is_sample or is_synthetic,
        periods=_periods(marts),
        measured_in=marts.period,
        rules=RULES[parameters["gem_rules"]],
        is_supplied=_is_supplied(marts),
        runout_caution=SHORT_RUNOUT if marts.has_gem and "gem_short_runout" in warnings else "",
        cautions=cautions,
        why_unrated={row.level: _why(row) for row in run.rating_coverage(marts) if row.share_rated < 0.5},
    )


def _source(parameters: dict[str, str]) -> str:
    if table := parameters.get("medical_claim_table"):
        return f"The table {table}"
    # A Windows path splits at either slash.
    folder = PureWindowsPath(parameters["input_dir"]).name or parameters["input_dir"]
    return f"{LAYOUTS.get(parameters['input_layout'], 'The files')} in the folder {folder}"


def _is_supplied(marts: Marts) -> bool:
    return marts.has_gem and marts.parameters["gem_attribution"] == "supplied"


def _periods(marts: Marts) -> list[str]:
    parameters = marts.parameters
    if not parameters.get("first_claim_date"):
        return ["no claims"]
    periods = [f"claims from {day(parameters['first_claim_date'])} to {day(parameters['last_claim_date'])}"]
    if marts.has_gem:
        attribution = ", with patients from a supplied list" if _is_supplied(marts) else ""
        periods.append(f"groups measured in {marts.period} by {RULES[parameters['gem_rules']]}{attribution}")
    if marts.has_cad:
        months = counted(int(parameters["cad_identification_months"]), "month")
        start = day(parameters["cad_identification_start"])
        periods.append(f"coronary artery disease (CAD) episodes that began in the {months} from {start}")
    return periods


def day(value: str | date) -> str:
    """1 January 2006, on one line."""
    when = date.fromisoformat(str(value))
    return f"{when.day}\N{NO-BREAK SPACE}{when:%B}\N{NO-BREAK SPACE}{when.year}"


def _why(row: RatingCoverage) -> str:
    subject, measure = SUBJECTS[row.level]
    who = f"Few {subject}s" if row.subjects_rated else f"No {subject}"
    opening = f"{who} can be rated on {measure}"
    if not row.subjects:
        return f"{opening}, because no {row.case_name} are attributed to any {subject}."
    cases_unrated = row.cases - row.cases_rated
    if 2 * row.cases_without_peers > cases_unrated:
        return f"{opening}: a verdict needs three comparable {subject}s, with more than 30 {row.case_name} among them."
    how_many = "most have fewer" if row.most_cases >= row.min_cases else "none has that many"
    text = f"{opening}: a verdict needs at least {row.min_cases:,} {row.case_name}, and {how_many}."
    if row.pooled_share_rated is None:
        return text
    if row.pooled_share_rated < 0.5 or row.pooled_months is None:
        return f"{text} Even with five years of claims, most episodes would belong to a {subject} with no verdict."
    pooling = f"Pooling {row.pooled_months // 12} years of episodes should help"
    return f"{text} {pooling}: about half or more of them would then belong to a {subject} with enough for a verdict."
