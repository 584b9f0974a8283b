"""Why a person was, or was not, attributed to a medical group."""

from physician_profiling.explain.citing import GroupNames, named
from physician_profiling.results import cohorts, gem_attribution
from physician_profiling.results.cohorts import Beneficiary
from physician_profiling.results.gem_attribution import Attribution, Listing, Rival
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text
from physician_profiling.wording import counted, label, listed

DECISIONS = {
    "plurality": "It had the most visits ({visits}).",
    "most_recent_visit": "Groups tied at {visits}. The first tie-break decided: it had the most recent visit.",
    "earliest_visit": (
        "Groups tied at {visits} and on the most recent visit. The second tie-break decided: it had the earliest visit."
    ),
    "random": (
        "Groups tied at {visits}, on the most recent visit and on the earliest. "
        "The last tie-break decided: it had the lowest random draw (gem_tiebreak_seed {seed})."
    ),
}
WHAT_COUNTS = {
    "published": "Visits to a solo practice, or to any other TIN that is not a medical group, do not count.",
    "current": (
        "These are this project's current rules. Solo practices, rural health clinics and health centers are groups "
        "too. Wellness and telehealth visits count, and visits in urgent care, a retail clinic, a hospital or a "
        "skilled nursing facility do not. Claim lines on the same day count as one visit, and one visit is enough in "
        "primary care."
    ),
}


def explain_gem(marts: Marts, person_id: str, text: Text) -> None:
    text.heading(f"GEM: attribution to medical groups in {marts.period or 'the period'}", "=")
    person, names = cohorts.beneficiary(marts, person_id), GroupNames(marts)
    listings = {row.specialty: row for row in gem_attribution.listings(marts, person_id)}
    if person and person.payer_type:
        text.say(f"Their payer, according to their last enrollment in the period, is {person.payer_type}.")
    if person is None or not person.is_eligible:
        _not_eligible(person, list(listings.values()), names, text)
        return
    candidates, by_list = gem_attribution.rivals(marts, person_id), gem_attribution.listed_specialties(marts)
    rules = marts.parameters["gem_rules"]
    if not candidates and not by_list:
        text.say(
            "Eligible, but attributed to no group: the person had no evaluation and management visit with a medical",
            "group in any of the seven specialties.",
            WHAT_COUNTS[rules],
        )
        return
    if by_list:
        decided = listed([label(specialty).lower() for specialty in _in_order(by_list)])
        text.say(
            f"Eligible. A supplied list decides their group in {decided}.",
            "In any other specialty, their visits decide which medical group they are attributed to.",
        )
    else:
        text.say("Eligible. In each specialty, their visits decide which medical group they are attributed to.")
    if rules == "current":
        text.say(WHAT_COUNTS[rules])
    winners = {row.specialty: row for row in gem_attribution.attributions(marts, person_id)}
    for specialty in _in_order(by_list | {row.specialty for row in candidates}):
        rivals, winner = [row for row in candidates if row.specialty == specialty], winners.get(specialty)
        text.heading(label(specialty))
        if specialty in by_list:
            text.say(_by_list(marts, winner, names), _by_claims_alone(listings.get(specialty), rivals, names))
        else:
            text.say(_by_claims(winner, rivals, marts.parameters["gem_tiebreak_seed"], names))
        if rivals:
            _rivals(rivals, winner, text)
        # An earlier release chose no clinician, which is not the same as finding none.
        if winner and marts.has("gem_attributions", "provider_id"):
            text.say(_own_clinician(winner, rivals, marts.provider_names()))
    _measures(marts, person_id, text)


def _in_order(specialties: set[str]) -> list[str]:
    return sorted(specialties, key=lambda specialty: (specialty != "primary_care", specialty))


def _not_eligible(person: Beneficiary | None, listings: list[Listing], names: GroupNames, text: Text) -> None:
    places = [f"{names.of(row.listed_tin)} in {label(row.specialty).lower()}" for row in listings if row.listed_tin]
    if places:
        text.say(f"The supplied list assigns them to {listed(places)}. But a listed person must be eligible too.")
    if person is None:
        text.say(
            "Not considered: they had no enrollment in the period, and no professional claim in the period or the six",
            "months before it.",
            "Check that the list has the same id for them as the enrollment." if places else "",
        )
        return
    text.say("Not eligible, so attributed to no group.")
    details = {"partial_part_a_b": f" ({counted(person.part_a_b_months or 0, 'month')})"}
    text.table(["Because"], [[label(reason) + details.get(reason, "")] for reason in person.exclusions])


def _by_claims(winner: Attribution | None, rivals: list[Rival], seed: str, names: GroupNames) -> str:
    if winner is None:
        return "Not attributed: no group had the two visits that attribution needs."
    decision = DECISIONS[winner.decided_by] if len(rivals) > 1 else "It was the only group visited ({visits})."
    reason = decision.format(visits=counted(winner.visit_count, "visit"), seed=seed)
    return f"Attributed to {names.of(winner.tin)}. {reason}"


def _by_list(marts: Marts, winner: Attribution | None, names: GroupNames) -> str:
    last_day = marts.parameters["gem_period_end"]
    if winner is None:
        return f"Not attributed: the supplied list has no row for them that is in force on {last_day}."
    return f"Attributed to {names.of(winner.tin)}, because the supplied list names that group on {last_day}."


def _by_claims_alone(listing: Listing | None, rivals: list[Rival], names: GroupNames) -> str:
    if listing and listing.outcome == "same_group":
        return "The claims alone would have chosen the same group."
    if listing and listing.claims_tin:
        return f"The claims alone would have chosen {names.of(listing.claims_tin)}."
    reason = "none had the two visits that attribution needs" if rivals else "they visited none in this specialty"
    return f"The claims alone would have chosen no group, since {reason}."


def _rivals(rivals: list[Rival], winner: Attribution | None, text: Text) -> None:
    header = [">Rank", "TIN", ">Visits", "First visit", "Last visit", "Random draw"]
    # The last column is shown only when the draw decided.
    columns = len(header) if winner and winner.decided_by == "random" else -1
    rows = [[r.rank, r.tin, r.visit_count, r.first_visit_date, r.last_visit_date, r.random_draw] for r in rivals]
    text.table(header[:columns], [row[:columns] for row in rows])


def _own_clinician(winner: Attribution, rivals: list[Rival], names: dict[str, str]) -> str:
    """Rule P4."""
    is_supplied = winner.decided_by == "supplied"
    if winner.provider_id is None:
        source = "neither the list nor any visit to this group" if is_supplied else "no visit to this group"
        return f"They have no clinician of their own, since {source} names a provider."
    opening = f"Their own clinician is {named(winner.provider_id, names, 'provider ')}"
    tie_break = "A tie goes to the latest visit, and then to the lowest id."
    if not is_supplied:
        return f"{opening}, who had the most of their visits to this group. {tie_break}"
    if all(rival.tin != winner.tin for rival in rivals):
        return f"{opening}, whom the list names."
    return (
        f"{opening}. That is the provider whom the list names or, where it names none, the one who had the most of "
        f"their visits to this group. {tie_break}"
    )


def _measures(marts: Marts, person_id: str, text: Text) -> None:
    measures = gem_attribution.person_measures(marts, person_id)
    if not measures:
        return
    names = marts.measure_names()
    text.heading("Who is accountable for each measure")
    text.say("Each group is accountable for these measures, where they apply to the person.")
    rows = []
    for measure in measures:
        name = names.get(measure.measure_id, "")
        if measure.medication_scope:
            name += f" ({label(measure.medication_scope).lower()})"
        rows.append([measure.tin, measure.measure_id, name])
    text.table(["TIN", ">Measure", "Name"], rows)
