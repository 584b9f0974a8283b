"""How a person's total cost for the period, and what was expected of it, add up."""

from physician_profiling.explain.costs import category_table, condition_row, money
from physician_profiling.explain.risk_score import explain_risk_score
from physician_profiling.results import cohorts, gem_costs, gem_risk
from physician_profiling.results.gem_costs import PersonCost
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text

# By term. None when the terms before it determine it.
Coefficients = dict[str, float | None]


def explain_total_cost(marts: Marts, person_id: str, text: Text) -> None:
    explain_risk_score(marts, person_id, text)
    if person := gem_costs.person_cost(marts, person_id):
        text.heading(f"GEM: total cost in {marts.period}", "=")
        _observed(marts, person_id, person, text)
        _expected(marts, person_id, person, text)


def _observed(marts: Marts, person_id: str, person: PersonCost, text: Text) -> None:
    is_capped = money(person.observed_cost) != money(person.total_cost)
    text.say(
        f"Their medical care cost {money(person.total_cost)} at standard prices, excluding pharmacy.",
        f"That is in the highest 1%, so it is capped at {money(person.observed_cost)}." if is_capped else "",
        "The view int_gem__cost_events lists the claims." if person.total_cost else "",
    )
    if costs := gem_costs.category_costs(marts, person_id):
        category_table(costs, text)


def _expected(marts: Marts, person_id: str, person: PersonCost, text: Text) -> None:
    coefficients = {row.term: row.coefficient for row in gem_costs.risk_terms(marts)}
    has_payers = any(term.startswith("payer_") for term in coefficients)
    payer_term = cohorts.payer_term(marts, person_id)
    payer_rows = []
    if payer_term:
        payer = payer_term.removeprefix("payer_").replace("_", " ")
        payer_rows.append([f"Payer: {payer}, against the most common payer", _adds(coefficients[payer_term]), ""])

    if marts.parameters["gem_rules"] == "current":
        opening = "The model fitted to everyone's costs and risk scores predicts"
        headings = ["Term", ">Adds", "From"]
        rows = _score_rows(marts, person_id, person, coefficients) + payer_rows
    else:
        prior_period = str(marts.period.years_earlier()) if marts.period else "the year before"
        facts = "age, sex and payer" if has_payers else "age and sex"
        opening = f"Their {facts}, and their conditions in {prior_period}, predict"
        headings = ["Term", ">Adds", "Earliest evidence"]
        rows = _personal_rows(person, prior_period, coefficients) + payer_rows
        for condition in gem_costs.conditions(marts, person_id):
            rows.append(condition_row(condition, _adds(coefficients[f"hcc_{condition.hcc}"])))

    is_adjusted = money(person.risk_score) != money(person.expected_cost)
    text.say(
        f"{opening} {money(person.risk_score)}.",
        "Their payer is the most common one, so it adds nothing." if has_payers and not payer_term else "",
        "Predictions are then kept above zero and scaled to match the average observed cost, which gives an expected "
        f"cost of {money(person.expected_cost)}."
        if is_adjusted
        else "",
    )
    text.table(headings, [*rows, ["Total", money(person.risk_score), ""]])


def _personal_rows(person: PersonCost, prior_period: str, coefficients: Coefficients) -> list[list[str]]:
    """Rule T2's terms that rest on no claim."""
    # From age_65_69 to "65 to 69", and from age_85_up to "85 or over".
    age = person.age_band.removeprefix("age_").replace("_up", " or over").replace("_", " to ")
    rows = [[f"Age {age}", _adds(coefficients[person.age_band]), ""]]
    if person.is_male:
        rows.append(["Male", _adds(coefficients["male"]), ""])
    if not person.was_covered_year_before:
        rows.append([f"Not covered throughout {prior_period}", _adds(coefficients["no_prior_year"]), ""])
    return rows


def _score_rows(marts: Marts, person_id: str, person: PersonCost, coefficients: Coefficients) -> list[list[str]]:
    """Rule U4's terms."""
    rows = [["Base amount", _adds(coefficients["intercept"]), ""]]
    if person.v28_score is not None:
        own = gem_risk.risk_score(marts, person_id)
        name = "Risk score" if own and own.risk_score is not None else "Mean risk score, since they have none"
        per_point = coefficients["v28_score"]
        if per_point is None:
            rows.append([name, _adds(None), "Everyone has the same score"])
        else:
            arithmetic = f"{person.v28_score:.3f} at {money(per_point)} per point"
            rows.append([name, money(per_point * person.v28_score), arithmetic])
    if person.has_esrd:
        rows.append(["End-stage renal disease", _adds(coefficients["esrd"]), "Their Medicare status"])
    return rows


def _adds(coefficient: float | None) -> str:
    return "not in the model" if coefficient is None else money(coefficient)
