"""How an episode's observed and expected costs add up."""

import re
from decimal import Decimal

from physician_profiling.explain.citing import claim, code, code_title
from physician_profiling.results import cad_episodes, cad_risk
from physician_profiling.results.cad_episodes import Episode, EpisodeCondition, Event
from physician_profiling.results.costs import CategoryCost
from physician_profiling.results.evidence import Condition
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text
from physician_profiling.titles import service_title, title
from physician_profiling.wording import PUBLISHED_DRUGS, counted, dollars, label

RELATED_BY = {
    "principal_diagnosis": "principal diagnosis",
    "line_procedure": "procedure",
    "claim_procedure": "claim's procedure",
    "ingredient": "drug",
}

PRICES = {
    "drg_price": "DRG price list",
    "adsc_price": "diagnosis category price list",
    "drg_average": "DRG average",
    "ndc_average": "NDC average",
    "post_acute_average": "post-acute average",
    "whole_claim_average": "whole-claim average",
}


def money(amount: float | Decimal) -> str:
    return dollars(amount, 2)


def explain_observed_cost(marts: Marts, episode: Episode, text: Text, list_unrelated: bool) -> None:
    events = cad_episodes.events(marts, episode.person_id)
    betos = marts.betos_codes()
    related = [event for event in events if event.is_related]
    unrelated = [event for event in events if not event.is_related]
    text.heading("Observed cost")
    text.say(
        f"The episode cost {money(episode.total_cost)}. That is {counted(len(related), 'event')} related to CAD, at",
        "standard prices rather than the amounts paid. The first revascularization's own cost is not included.",
        "Another revascularization followed, so the episode is in the multiple-revascularization stratum."
        if episode.stratum == "multiple"
        else "No other revascularization followed, so the episode is in the single-revascularization stratum.",
    )
    _events(related, betos, text)
    category_table(cad_episodes.category_costs(marts, episode.person_id), text)
    if money(episode.observed_cost) != money(episode.total_cost):
        text.say(
            f"That is among the {'highest' if episode.observed_cost < episode.total_cost else 'lowest'} costs, so it",
            f"counts as {money(episode.observed_cost)} (cad_winsorize: {marts.parameters['cad_winsorize']}).",
        )
    if unrelated:
        text.say(
            f"Care that is unrelated to CAD is not counted. The person had {counted(len(unrelated), 'such event')},",
            f"costing {money(sum(event.standard_cost for event in unrelated))}.",
            "" if list_unrelated else "Add --unrelated to list them.",
        )
        if _has_cardiac_drug(marts, unrelated):
            text.say(PUBLISHED_DRUGS)
        if list_unrelated:
            _events(unrelated, betos, text)


def category_table(costs: list[CategoryCost], text: Text) -> None:
    rows = [[label(row.category), row.event_count, money(row.standard_cost)] for row in costs]
    text.table(["Category", ">Events", ">Cost"], rows)


def _has_cardiac_drug(marts: Marts, events: list[Event]) -> bool:
    """One that only the extended list counts. A combination's name has a word for each ingredient."""
    cardiac = {name for name, drug_list in marts.drug_lists().items() if drug_list == "extended"}
    names = " ".join(event.generic_name or "" for event in events)
    return not cardiac.isdisjoint(re.findall(r"\w+", names))


def _title(event: Event, betos: dict[str, str]) -> str:
    """A CPT code's description is licensed, so it is given by its category of service."""
    if event.code_system == "hcpcs":
        return service_title("betos", betos[event.code]) if event.code in betos else ""
    diagnosis = title(event.principal_diagnosis_system, event.principal_diagnosis_code)
    return event.generic_name or "; ".join(filter(None, [code_title(event), diagnosis]))


def _events(events: list[Event], betos: dict[str, str], text: Text) -> None:
    rows: list[list[object]] = [
        [
            event.event_date,
            claim(event, event.claim_line_number),
            _service(event),
            f"{_words(event.related_reason, RELATED_BY)} {event.related_code}" if event.related_reason else "",
            _price(event),
            money(event.standard_cost),
            _title(event, betos),
        ]
        for event in events
    ]
    total = ["Total", "", "", "", "", money(sum(event.standard_cost for event in events)), ""]
    text.table(["Date", "Claim", "Code", "Related to CAD by", "Price source", ">Cost", "Service"], [*rows, total])


def _service(event: Event) -> str:
    if event.stay_type == "post_acute":
        return "post-acute stay"
    return code(event) + (f"-{event.modifier}" if event.modifier else "")


def _price(event: Event) -> str:
    source = _words(event.price_source, PRICES)
    if event.event_type == "line" or (event.price_source == "own_amount" and event.units == 1):
        return source
    return f"{source}, {counted(event.units, 'day')} at {dollars(event.unit_price, 4).removesuffix('00')}"


def _words(value: str, special: dict[str, str]) -> str:
    return special.get(value) or value.replace("_", " ")


def explain_expected_cost(marts: Marts, episode: Episode, text: Text) -> None:
    text.heading("Expected cost")
    conditions = cad_episodes.conditions(marts, episode.person_id)
    if episode.risk_model == "published":
        _published_terms(episode, conditions, text)
    else:
        _refitted_terms(marts, episode, conditions, text)
    if episode.expected_cost <= 0:
        text.say("The expected cost is not above zero, so the ratio of observed to expected cost has no meaning.")
    else:
        text.say(
            f"The observed cost of {money(episode.observed_cost)}, divided by the expected cost of",
            f"{money(episode.expected_cost)}, gives an observed-to-expected (O/E) ratio of",
            f"{episode.observed_to_expected:.2f}.",
            "This expected cost is very small, which is a weakness of the risk model, and it inflates the ratio."
            if episode.has_tiny_expected_cost
            else "",
        )


def _published_terms(episode: Episode, conditions: list[EpisodeCondition], text: Text) -> None:
    text.say(
        f"The published equation gives {money(episode.risk_score)} from sex and the prior period's conditions.",
        f"That is multiplied by {episode.inflation_factor:.4f} to match the level of cost in this data, which gives",
        f"{money(episode.expected_cost)}.",
    )
    base = episode.risk_score - sum(row.published_coefficient or 0 for row in conditions)
    rows = [[f"Base, {'male' if episode.is_male else 'not male'}", money(base), ""]]
    for row in conditions:
        rows.append(condition_row(row, None if row.published_coefficient is None else money(row.published_coefficient)))
    text.table(["Term", ">Adds", "Earliest evidence"], [*rows, ["Total", money(episode.risk_score), ""]])


def _refitted_terms(marts: Marts, episode: Episode, conditions: list[EpisodeCondition], text: Text) -> None:
    number = int(episode.risk_model)
    model = cad_risk.refitted_model(marts, number)
    is_log = model.link_function == "log"
    terms = {
        row.term: f"{row.coefficient:.4f}" if is_log else money(row.coefficient)
        for row in cad_risk.terms(marts, number)
    }
    text.say(
        f"Refitted model {number} ({model.distribution}) gives {money(episode.expected_cost)}:",
        "e to the power of the sum of these terms." if is_log else "the sum of these terms.",
    )
    rows = [["Base", terms["intercept"], ""]]
    if episode.is_male:
        rows.append(["Male", terms.get("male", "not in the model"), ""])
    rows += [condition_row(row, terms.get(f"hcc_{row.hcc}")) for row in conditions]
    text.table(["Term", ">Adds", "Earliest evidence"], rows)


def condition_row(row: Condition, effect: str | None) -> list[str]:
    evidence = f"{code(row)} on {row.event_date}, claim {claim(row)}"
    if diagnosis := code_title(row):
        evidence += f": {diagnosis}"
    return [f"HCC {row.hcc} {row.label}", effect or "not in the model", evidence]
