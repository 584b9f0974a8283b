"""The statuses and reasons of the patient lists in words, shared by the report and the explanations."""

from datetime import date
from functools import cache

from physician_profiling.results.gem_worklists import ReviewReason
from physician_profiling.wording import counted, dollars, label

# Those that a practice can act on come first.
STATUSES = {
    "open": "Overdue",
    "due": "Due",
    "no_record": "No record",
    "met_since": "Done after the period",
    "window_closed": "Too late to meet",
    "left": "Patient left",
}
WHY_LEFT = {"died": "has died", "hospice": "has entered hospice", "not_enrolled": "is no longer enrolled"}
WHY_NOT_COUNTED = {
    "negative_amount": "a credit, not a visit",
    "not_eligible": "the person is not eligible",
    "no_tin": "the claim has no tax identification number",
    "not_a_group": "not at a medical group",
    "place_of_service": "in urgent care, a retail clinic, a hospital or skilled nursing",
    "no_specialty": "the clinician's specialty is unknown",
    "other_specialty": "patients are not attributed in this specialty",
    "before_period": "a specialist visit before the period",
}
TIE_BREAKS = {
    "most_recent_visit": "tied with another group, but this group had the most recent visit",
    "earliest_visit": "tied with another group, but this group had the earliest visit",
    "random": "tied with another group, but this group won the random draw",
}


@cache
def short_day(day: date) -> str:
    return f"{day.day} {day:%b} {day.year}"


@cache
def whether_counted(specialty: str | None, reason: str | None) -> str:
    return f"No: {WHY_NOT_COUNTED[reason]}" if reason else f"Yes, {label(specialty or '').lower()}"


def why_attributed(visit_count: int, decided_by: str) -> str:
    if decided_by == "supplied":
        return "the supplied list names this group"
    return f"{counted(visit_count, 'visit')}, {TIE_BREAKS.get(decided_by, 'the most of any group')}"


def drug_class(name: str) -> str:
    return "ACE inhibitor or ARB" if name == "ace_arb" else name


def why_review(row: ReviewReason) -> str:
    first, last = short_day(row.first_date), short_day(row.last_date)
    if row.reason == "recent_discharge":
        earlier = f", the last of {row.event_count} discharges since {first}" if row.event_count != 1 else ""
        return f"Discharged from hospital on {last}{earlier}"
    if row.reason == "emergency_visits":
        return f"{row.event_count} emergency visits from {first} to {last}"
    return f"Among the costliest 5%: {dollars(row.total_cost or 0)} from {first} to {last}"
