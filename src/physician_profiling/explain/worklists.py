"""The status of a person's care gaps on the last day of the claims, and which lists they are on."""

from physician_profiling.explain.citing import GroupNames
from physician_profiling.list_wording import STATUSES, WHY_LEFT, drug_class, why_review
from physician_profiling.results import gem_quality, gem_worklists
from physician_profiling.results.gem_quality import GapStatus
from physician_profiling.results.gem_worklists import Need
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text

MEANINGS = {
    "open": "The care was missed in the period, and has not been given since.",
    "no_record": "The claims do not go back far enough to show whether the care was given.",
    "met_since": "The care was missed in the period, but has been given since.",
    "window_closed": "The care was missed, and no later care can meet the measure.",
    "due": "The measure was met, but the care must be given again to count for this calendar year.",
}


def explain_worklists(marts: Marts, person_id: str, text: Text) -> None:
    gaps, needs = gem_quality.gap_statuses(marts, person_id), gem_worklists.needs_of(marts, person_id)
    reasons = gem_worklists.review_reasons_of(marts, person_id)
    if not (gaps or needs or reasons):
        return
    groups = GroupNames(marts)
    text.heading(f"Care gaps and worklists as of {marts.parameters['last_claim_date']}", "=")
    text.say("That date is the last day of the claims. These lists are this project's addition to GEM.")
    listed = {(need.measure_id, need.medication_class): need for need in needs}
    for gap in gaps:
        need = listed.pop((gap.measure_id, gap.medication_class), None)
        meaning = f"The patient {WHY_LEFT[gap.left_reason]}." if gap.left_reason else MEANINGS[gap.status]
        again = "It is due again for this calendar year." if need and need.status == "due" else ""
        text.say(_status(gap), meaning, _last_done(gap), again, _whose(need, groups) if need else "")
    for need in listed.values():
        text.say(_status(need), MEANINGS[need.status], _last_done(need), _whose(need, groups))
    if reasons:
        text.say(f"They are among the patients to review at {groups.of(reasons[0].tin)}:")
        text.bullets(f"{why_review(row)}." for row in reasons)


def _status(row: GapStatus | Need) -> str:
    drugs = f" ({drug_class(row.medication_class)})" if row.medication_class else ""
    return f"{row.measure_id}. {row.measure_name}{drugs}: {STATUSES[row.status]}."


def _last_done(row: GapStatus | Need) -> str:
    return f"The last such care on record was on {row.last_service_date}." if row.last_service_date else ""


def _whose(need: Need, groups: GroupNames) -> str:
    return f"It is on the worklist of {groups.of(need.tin)}, to be done by {need.due_date}."
