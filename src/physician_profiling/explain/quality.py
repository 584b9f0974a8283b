"""Why each quality measure applies to a person or not, and whether they met it."""

from physician_profiling.list_wording import drug_class
from physician_profiling.results import gem_quality
from physician_profiling.results.gem_quality import Evidence, MeasureResult
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text
from physician_profiling.wording import counted

ADHERENCE = 15


def explain_quality(marts: Marts, person_id: str, text: Text) -> None:
    results = gem_quality.measure_results(marts, person_id)
    if not results:
        return
    remedies, titles, in_force = marts.measure_remedies(), marts.code_set_titles(), marts.measure_names()
    text.heading(f"GEM: quality measures in {marts.period}", "=")
    text.say("A measure that is not listed does not apply to the person's age, sex or conditions.")
    for result in results:
        drugs = f" ({drug_class(result.medication_class)})" if result.medication_class else ""
        story = ["The result was supplied in the input table measure_result."]
        if result.result_source == "claims":
            story = _story(marts, result, remedies.get(result.measure_id), titles)
        elif result.measure_id not in in_force:
            story.append(f"No group is accountable for it under gem_rules: {marts.parameters['gem_rules']}.")
        text.say(f"{result.measure_id}. {result.measure_name}{drugs}: {_outcome(result)}", *story)


def _outcome(result: MeasureResult) -> str:
    if result.in_numerator:
        return "Met."
    return "Not met." if result.in_denominator else "Excluded."


def _story(marts: Marts, result: MeasureResult, remedy: str | None, titles: dict[str, str]) -> list[str]:
    sentences = []
    if entry := gem_quality.evidence(marts, result, "denominator"):
        sentences.append(f"It applies because of {'their age' if entry.reason == 'age' else _cited(entry, titles)}.")
    if exclusion := gem_quality.evidence(marts, result, "exclusion"):
        return [*sentences, _why_out(exclusion, titles)]
    if result.measure_id == ADHERENCE and entry and entry.day and marts.period:
        sentences.append(_days_covered(result.days_supplied or 0, (marts.period.end - entry.day).days + 1))
    elif result.days_supplied is not None:
        sentences.append(
            f"The prescription fills supply {counted(result.days_supplied, 'day')} in the measure's window."
        )
    if not result.in_numerator:
        if remedy:
            sentences.append(_in_period(marts, f"What would meet it: {remedy[0].lower()}{remedy[1:]}."))
        if result.lookback_share is not None and result.lookback_share < 1:
            sentences.append(f"The claims cover only {result.lookback_share:.0%} of its look-back period.")
    elif care := gem_quality.evidence(marts, result, "numerator"):
        sentences.append(f"It was met by {_cited(care, titles)}.")
    if result.withheld_reason:
        sentences.append(_in_period(marts, f"Its rates are withheld. {result.withheld_reason}"))
    return sentences


def _days_covered(covered: int, days: int) -> str:
    """The share is rounded down, so that nothing under the bar prints as the bar."""
    share = 100 * covered // days
    return f"Their fills cover {covered} of the {days} days from the first fill to the end of the period ({share}%)."


def _in_period(marts: Marts, sentence: str) -> str:
    return marts.period.named_in(sentence) if marts.period else sentence


def _why_out(exclusion: Evidence, titles: dict[str, str]) -> str:
    if exclusion.reason == "enrollment_gap":
        return "The gaps in their coverage exceed what the measure allows."
    if exclusion.reason == "window_outlasts_data":
        return "Their window for this measure runs past the end of the claims."
    return f"They are excluded because of {_cited(exclusion, titles)}."


def _cited(evidence: Evidence, titles: dict[str, str]) -> str:
    where = f"on {evidence.day}, claim {evidence.claim_id}"
    if evidence.data_source:
        where += f", data source {evidence.data_source}"
    if evidence.code and evidence.code.islower():  # An ingredient: every other code is in upper case.
        return f"a prescription fill of {evidence.code} ({where})"
    what = titles.get(evidence.reason) or evidence.reason.replace("_", " ")
    return f"{what} ({evidence.code} {where})" if evidence.code else f"{what} ({where})"
