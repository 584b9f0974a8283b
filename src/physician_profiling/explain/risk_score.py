"""How a person's CMS-HCC V28 risk score adds up."""

from physician_profiling.explain.costs import condition_row
from physician_profiling.results import gem_risk
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text

MEDICAID = {"N": "no Medicaid", "P": "partial Medicaid", "F": "full Medicaid"}
AGES = {"A": "65 or over", "D": "under 65"}


def explain_risk_score(marts: Marts, person_id: str, text: Text) -> None:
    if not (person := gem_risk.risk_score(marts, person_id)):
        return
    text.heading(f"GEM: risk score for {marts.period}", "=")
    if person.risk_score is None or person.segment is None:
        unknown = [name for name, value in (("sex", person.gender), ("age", person.age)) if value is None]
        text.say(f"They have no risk score, because the input does not give their {' or '.join(unknown)}.")
        return

    prior_period = str(marts.period.years_earlier()) if marts.period else "the year before"
    text.say(
        f"Their risk score is {person.risk_score:.3f}, by version 28 of Medicare's hierarchical condition category",
        "model (CMS-HCC V28).",
        _segment(person.segment, prior_period),
    )
    conditions = {f"HCC{row.hcc}": row for row in gem_risk.conditions(marts, person_id)}
    rows = []
    for term in gem_risk.score_terms(marts, person_id):
        adds = f"{term.coefficient:.3f}"
        if term.term in conditions:
            rows.append(condition_row(conditions[term.term], adds))
        else:
            rows.append([term.label, adds, ""])
    text.table(["Term", ">Adds", "Earliest evidence"], [*rows, ["Score", f"{person.risk_score:.3f}", ""]])


def _segment(segment: str, prior_period: str) -> str:
    if segment == "NE":
        return (
            f"They lack a month of medical coverage in {prior_period}, so they are scored as a new enrollee (segment "
            "NE), and their diagnoses are not used."
        )
    if segment == "INS":
        who = "long-term residents of an institution"
    else:
        who = f"people in the community who are {AGES[segment[2]]} and have {MEDICAID[segment[1]]}"
    return f"It uses the diagnoses from {prior_period}, with the coefficients for {who} (segment {segment})."
