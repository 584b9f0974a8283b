"""How a person's total cost for the period, and what was expected of it, add up."""

from physician_profiling.explain.costs import category_table, condition_row, money
from physician_profiling.results import cohorts, gem_costs
from physician_profiling.results.gem_costs import PersonCost
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text


def explain_total_cost(marts: Marts, person_id: str, text: Text) -> None:
    if person := gem_costs.person_cost(marts, person_id):
        text.heading(f"GEM: total cost in {marts.period}", "=")
        _observed(marts, person_id, person, text)
        _expected(marts, person_id, person, text)


def _observed(marts: Marts, person_id: str, person: PersonCost, text: Text) -> None:
    is_capped = money(person.observed_cost) != money(person.total_cost)
    text.say(
        f"Their medical care cost {money(person.total_cost)} at standard prices, pharmacy aside.",
        f"That is in the highest 1%, so it counts as {money(person.observed_cost)}." if is_capped else "",
        "The view int_gem__cost_events lists the claims." if person.total_cost else "",
    )
    if costs := gem_costs.category_costs(marts, person_id):
        category_table(costs, text)


def _expected(marts: Marts, person_id: str, person: PersonCost, text: Text) -> None:
    adds = {
        row.term: "not in the model" if row.coefficient is None else money(row.coefficient)
        for row in gem_costs.risk_terms(marts)
    }
    prior_period = marts.period.years_earlier() if marts.period else "the year before"
    # From age_65_69 to "65 to 69", and from age_85_up to "85 or over".
    age = person.age_band.removeprefix("age_").replace("_up", " or over").replace("_", " to ")
    rows = [[f"Age {age}", adds[person.age_band], ""]]
    if person.is_male:
        rows.append(["Male", adds["male"], ""])
    if not person.was_covered_year_before:
        rows.append([f"Not covered throughout {prior_period}", adds["no_prior_year"], ""])
    if payer_term := cohorts.payer_term(marts, person_id):
        payer = payer_term.removeprefix("payer_").replace("_", " ")
        rows.append([f"Payer: {payer}, against the commonest payer", adds[payer_term], ""])
    for condition in gem_costs.conditions(marts, person_id):
        rows.append(condition_row(condition, adds[f"hcc_{condition.hcc}"]))
    is_adjusted = money(person.risk_score) != money(person.expected_cost)
    has_payers = any(term.startswith("payer_") for term in adds)
    facts = "age, sex and payer" if has_payers else "age and sex"
    text.say(
        f"Their {facts}, and their conditions in {prior_period}, predict {money(person.risk_score)}.",
        "Their payer is the commonest, so it adds nothing." if has_payers and not payer_term else "",
        f"Kept positive and scaled to everyone's mean, that is {money(person.expected_cost)}." if is_adjusted else "",
    )
    text.table(["Term", ">Adds", "First shown by"], [*rows, ["Total", money(person.risk_score), ""]])
