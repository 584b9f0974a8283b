"""Why each quality measure applies to a person or not, and whether they met it."""

from physician_profiling.database import Marts, Row
from physician_profiling.text import Text
from physician_profiling.wording import counted

# A code set as a noun, where its own name will not do.
EVIDENCE = {
    "acute_stay": "a hospital stay",
    "ami": "a stay with a heart attack",
    "ami_stay": "a stay for a heart attack",
    "any_depression": "an earlier diagnosis of depression",
    "beta_blocker_risk": "a reason not to take a beta blocker",
    "cabg": "a coronary bypass",
    "colonoscopy": "a colonoscopy",
    "dmard_injection": "an injection of a disease-modifying drug",
    "eye_exam": "an eye exam",
    "eye_report": "a report of a retinal exam",
    "five_year_screening": "a sigmoidoscopy, colonography or barium enema",
    "hba1c_test": "an HbA1c test",
    "hiv": "HIV",
    "ldl_test": "an LDL test",
    "mastectomy": "mastectomy on both sides",
    "mammogram": "a mammogram",
    "metabolic_panel": "a metabolic panel",
    "mental_illness_stay": "a hospital stay for mental illness",
    "nephrologist": "a nephrologist's care",
    "other_diabetes": "gestational or drug-induced diabetes",
    "pci": "a coronary angioplasty",
    "post_acute_stay": "a nursing stay",
    "potassium_test": "tests of potassium and kidney function",
    "right_mastectomy": "mastectomy on both sides",
    "stool_dna_test": "a stool DNA test",
    "stool_test": "a stool test",
    "urine_protein_test": "a urine protein test",
}


def explain_quality(marts: Marts, person_id: str, text: Text) -> None:
    if "gem_measure_results" not in marts.table_names():  # A database of an earlier release.
        return
    results = marts.rows(
        "select result.*, measure_name, lookback_share, withheld_reason "
        "from gem_measure_results as result inner join gem_measure_rates using (measure_id) "
        "where person_id = ? order by measure_id, medication_class",
        person_id,
    )
    if not results:
        return
    remedies = marts.measure_remedies()
    text.heading("GEM: quality measures", "=")
    text.say("A measure that is not listed does not apply to the person's age, sex or conditions.")
    for result in results:
        drug_class = f" ({result.medication_class})" if result.medication_class else ""
        outcome = "Met." if result.in_numerator else "Not met." if result.in_denominator else "Taken out."
        story = _story(result, remedies.get(result.measure_id)) if result.result_source == "claims" else []
        text.say(
            f"{result.measure_id}. {result.measure_name}{drug_class}: {outcome}",
            *(story or ["The result was supplied in measure_result."]),
        )


def _story(result: Row, remedy: str | None) -> list[str]:
    by_age = result.denominator_reason == "age"
    sentences = [f"It applies because of {'their age' if by_age else _evidence(result, 'denominator')}."]
    if result.exclusion_reason == "enrollment_gap":
        return [*sentences, "Their coverage has more of a gap than the measure allows."]
    if result.exclusion_reason == "window_outlasts_data":
        return [*sentences, "Their window for this measure runs past the end of the claims."]
    if result.exclusion_reason:
        return [*sentences, f"They are out because of {_evidence(result, 'exclusion')}."]
    if result.days_supplied is not None:
        sentences.append(f"The fills add up to {counted(result.days_supplied, 'day')} of supply in its window.")
    if result.in_numerator:
        sentences.append(f"It was met by {_evidence(result, 'numerator')}.")
    else:
        sentences.append(f"What would meet it: {remedy[0].lower()}{remedy[1:]}." if remedy else "")
        if result.lookback_share < 1:
            sentences.append(f"The claims cover only {result.lookback_share:.0%} of the months that it reads.")
    return [*sentences, f"Its rates are withheld. {result.withheld_reason}" if result.withheld_reason else ""]


def _evidence(result: Row, part: str) -> str:
    reason, day, source, claim_id, code = (
        getattr(result, f"{part}_{name}") for name in ("reason", "date", "data_source", "claim_id", "code")
    )
    where = f"on {day}, claim {claim_id}{f' of {source}' if source else ''}"
    if code and code.islower():  # An ingredient: every other code is in upper case.
        return f"a fill of {code} ({where})"
    return f"{EVIDENCE.get(reason) or reason.replace('_', ' ')} ({f'{code} ' if code else ''}{where})"
