"""Why a person has, or has not, a CAD episode, and who is accountable for it."""

from collections import Counter

from physician_profiling.explain.citing import claim, code, code_title
from physician_profiling.explain.costs import explain_expected_cost, explain_observed_cost
from physician_profiling.results import cad_attribution, cad_candidates, cad_episodes, cohorts
from physician_profiling.results.cad_candidates import Revascularization
from physician_profiling.results.cad_episodes import Episode
from physician_profiling.results.cohorts import Candidate
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text
from physician_profiling.wording import counted, label

TIMINGS = {
    "trigger": "the start of the episode",
    "prior": "in the prior period",
    "repeat": "a repeat",
    "before": "before both periods",
    "after": "after both periods",
}


def explain_cad(marts: Marts, person_id: str, text: Text, list_unrelated: bool) -> None:
    text.heading("CAD: cost of care in the year after a revascularization", "=")
    candidate = cohorts.candidate(marts, person_id)
    if candidate is None:
        text.say(
            "No episode: no claim has a listed revascularization code in the identification period,",
            f"the {marts.parameters['cad_identification_months']} months",
            f"from {marts.parameters['cad_identification_start']}",
            f"(cad_trigger_codes: {marts.parameters['cad_trigger_codes']}).",
        )
        return
    text.say(
        f"Excluded. {label(candidate.exclusion_reason)}." if candidate.exclusion_reason else "Included.",
        f"The revascularization began on {candidate.trigger_date}.",
        f"The prior period, which is checked for conditions and exclusions, starts on {candidate.prior_start}.",
        "The measurement period, in which costs are counted, runs from",
        f"{candidate.measurement_start} to {candidate.measurement_end}.",
    )
    _revascularizations(marts, person_id, text)
    for reason in candidate.exclusions:
        _exclusion(marts, candidate, reason, text)
    if "enrollment_gap" not in candidate.exclusions:
        _gaps(marts, person_id, "Coverage had gaps, but no more than the measure allows", text)
    if episode := cad_episodes.episode(marts, person_id):
        explain_observed_cost(marts, episode, text, list_unrelated)
        explain_expected_cost(marts, episode, text)
        _attribution(marts, episode, text)


def _revascularizations(marts: Marts, person_id: str, text: Text) -> None:
    events = cad_candidates.revascularizations(marts, person_id)
    text.table(
        ["Revascularization", "Setting", "Counts as", "Claim", "Code", "Code table entry"],
        [
            [
                f"{event.event_start} to {event.event_end}",
                "outpatient" if event.nights is None else counted(event.nights, "night"),
                _counts_as(event),
                claim(event),
                code(event),
                event.listed_as,
            ]
            for event in events
        ],
    )


def _counts_as(event: Revascularization) -> str:
    if event.is_one_day_stay and event.timing == "trigger":
        return "too short to start an episode"
    return TIMINGS.get(event.timing, event.timing)


def _exclusion(marts: Marts, candidate: Candidate, reason: str, text: Text) -> None:
    text.heading(f"Exclusion: {label(reason)}")
    if reason == "one_day_stay":
        nights = counted(int(marts.parameters["cad_min_trigger_stay_nights"]), "night")
        text.say(f"Every revascularization in the identification period was a hospital stay of under {nights}.")
    elif reason == "age":
        text.say(
            "The birth date is unknown."
            if candidate.age_years is None
            else f"The person was {candidate.age_years} on {marts.parameters['cad_identification_start']}."
        )
    elif reason == "enrollment_gap":
        _gaps(marts, candidate.person_id, "These days lack medical or pharmacy coverage", text)
        if candidate.gap_caused_by_death:
            text.say("Death caused the gap. The measure covers only people who live through nearly the whole year.")
    elif reason == "zero_cost":
        text.say("No paid stay, service or prescription fill in the measurement period is related to CAD.")
    if evidence := cad_candidates.excluding_claims(marts, candidate.person_id, reason):
        text.table(
            ["Date", "Claim", "Code", "Code table entry", ""],
            [[row.event_date, claim(row), code(row), row.listed_as, code_title(row)] for row in evidence],
        )


def _gaps(marts: Marts, person_id: str, opening: str, text: Text) -> None:
    gaps = cad_candidates.enrollment_gaps(marts, person_id)
    if not gaps:
        return
    text.say(
        f"{opening}. Each period may have {counted(int(marts.parameters['cad_max_gaps']), 'gap')} of at most",
        f"{counted(int(marts.parameters['cad_max_gap_days']), 'day')}.",
        "Days after death count as gaps."
        if marts.parameters.get("managed_care") == "include"
        else "Days in managed care or after death count as gaps.",
    )
    rows = []
    for gap in gaps:
        faults = []
        if gap.is_too_long:
            faults.append("too long")
        if gap.is_one_of_too_many:
            faults.append("too many gaps")
        rows.append([gap.period, gap.gap_start, gap.gap_end, gap.gap_days, ", ".join(faults) or "allowed"])
    text.table(["Period", "From", "To", ">Days", "Finding"], rows)


def _attribution(marts: Marts, episode: Episode, text: Text) -> None:
    text.heading("Attribution")
    visits = cad_attribution.visits(marts, episode.person_id)
    if not visits:
        text.say("Not attributed: the episode has no related visit with a named provider.")
        return
    attributed = cad_attribution.providers_of_person(marts, episode.person_id)
    text.say(_decision(marts, episode, " and ".join(attributed)))
    names = marts.provider_names()
    shares = []
    for provider, count in Counter(visit.provider_id for visit in visits).most_common():
        is_attributed = "yes" if provider in attributed else "no"
        shares.append([provider, count, f"{count / len(visits):.1%}", is_attributed, names.get(provider)])
    text.table(["Provider", ">Visits", ">Share", "Attributed", ""], shares)
    text.say("Related visits count once per provider and day, and once per provider and hospital stay.")
    text.table(
        ["Date", "Provider", "Claim", "Code", ""],
        [
            [
                visit.visit_date,
                visit.provider_id,
                claim(visit, visit.claim_line_number),
                visit.hcpcs_code,
                visit.admission_date and f"during the stay from {visit.admission_date}",
            ]
            for visit in visits
        ],
    )


def _decision(marts: Marts, episode: Episode, providers: str) -> str:
    single = marts.parameters["cad_single_attribution_percent"]
    multiple = marts.parameters["cad_multiple_attribution_percent"]
    if episode.attribution_type == "single":
        return f"Attributed to provider {providers}, who had at least {single}% of the visits."
    if episode.attribution_type == "multiple":
        return (
            f"Nobody had {single}% of the visits, so the whole episode is attributed to each provider "
            f"with at least {multiple}%: {providers}."
        )
    return f"Not attributed: no provider had at least {min(int(single), int(multiple))}% of the visits."
