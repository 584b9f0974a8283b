"""Every visit of a person, and why attribution counted it or did not."""

from physician_profiling.explain.citing import GroupNames, claim, named
from physician_profiling.list_wording import whether_counted
from physician_profiling.results import gem_visits
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text


def explain_visits(marts: Marts, person_id: str, text: Text) -> None:
    visits = gem_visits.visits_of(marts, person_id)
    if not visits:
        return
    providers, groups = marts.provider_names(), GroupNames(marts)
    text.heading("Every visit, counted or not")
    text.say(
        "These are the person's visits in the period and the six months before it. A claim line is not listed if it",
        "was denied, reversed or replaced, or if it has no visit code.",
    )
    practices = sorted({visit.tin for visit in visits if visit.tin})
    clinicians = sorted({visit.provider_id for visit in visits if visit.provider_id in providers})
    rows = [
        [
            row.service_date,
            row.provider_id,
            row.tin,
            claim(row, row.claim_line_number),
            whether_counted(row.specialty, row.reason),
        ]
        for row in visits
    ]
    text.table(["Date", "Clinician", "TIN", "Claim", "Counted"], rows)
    if clinicians or practices:
        text.say("Those clinicians and practices are:")
        text.bullets([*(named(key, providers, "provider ") for key in clinicians), *map(groups.of, practices)])
