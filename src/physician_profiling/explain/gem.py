"""Why a person was, or was not, attributed to a medical group."""

from itertools import groupby

from physician_profiling.explain.citing import named
from physician_profiling.results import cohorts, gem_attribution
from physician_profiling.results.gem_attribution import Attribution, Rival
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text
from physician_profiling.wording import counted, label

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


def explain_gem(marts: Marts, person_id: str, text: Text) -> None:
    text.heading(f"GEM: attribution to medical groups in {marts.parameters['gem_measurement_year']}", "=")
    person = cohorts.beneficiary(marts, person_id)
    if person is None:
        text.say("Not considered: no enrollment in the year, and no professional claim in it or the six months before.")
        return
    if not person.is_eligible:
        text.say("Not eligible, so attributed to no group.")
        details = {"partial_part_a_b": f" ({counted(person.part_a_b_months or 0, 'month')})"}
        text.table(["Because"], [[label(reason) + details.get(reason, "")] for reason in person.exclusions])
        return
    candidates = gem_attribution.rivals(marts, person_id)
    if not candidates:
        text.say(
            "Eligible, but attributed to no group: the person had no E&M visit with a medical group in any of the",
            "seven specialties. Visits to a solo practice, or to any other TIN that is no medical group, do not count.",
        )
        return
    text.say("Eligible. In each specialty, the medical groups that the person visited compete.")
    winners = {row.specialty: row for row in gem_attribution.attributions(marts, person_id)}
    names = marts.group_names()
    for specialty, rivals in groupby(candidates, key=lambda row: row.specialty):
        text.heading(label(specialty))
        _contest(list(rivals), winners.get(specialty), marts.parameters["gem_tiebreak_seed"], names, text)
    _measures(marts, person_id, text)


def _contest(rivals: list[Rival], winner: Attribution | None, seed: str, names: dict[str, str], text: Text) -> None:
    if winner is None:
        text.say("Not attributed: no group had the two visits that attribution needs.")
    else:
        visits = counted(winner.visit_count, "visit")
        decision = DECISIONS[winner.decided_by] if len(rivals) > 1 else "It was the only group visited ({visits})."
        text.say(f"Attributed to {named(winner.tin, names, 'TIN ')}.", decision.format(visits=visits, seed=seed))
    header = [">Rank", "TIN", ">Visits", "First visit", "Last visit", "Draw"]
    # The last column is shown only when the draw decided.
    columns = len(header) if winner and winner.decided_by == "random" else -1
    rows = [[r.rank, r.tin, r.visit_count, r.first_visit_date, r.last_visit_date, r.random_draw] for r in rivals]
    text.table(header[:columns], [row[:columns] for row in rows])


def _measures(marts: Marts, person_id: str, text: Text) -> None:
    measures = gem_attribution.person_measures(marts, person_id)
    if not measures:
        return
    names = marts.measure_names()
    text.heading("Who answers for each measure")
    text.say("Each group answers for these measures, where they apply to the person.")
    rows = []
    for measure in measures:
        name = names.get(measure.measure_id, "")
        if measure.medication_scope:
            name += f" ({label(measure.medication_scope).lower()})"
        rows.append([measure.tin, measure.measure_id, name])
    text.table(["TIN", ">Measure", "Name"], rows)
