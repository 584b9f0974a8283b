"""Why a provider or a group stands where it does: the confidential report's page, for a terminal."""

from physician_profiling.database import Marts
from physician_profiling.errors import UserError
from physician_profiling.explain.citing import named
from physician_profiling.report import sentences
from physician_profiling.report.context import Context, read_context
from physician_profiling.report.costs import Cost
from physician_profiling.report.groups import Group, read_groups
from physician_profiling.report.patients import read_episodes
from physician_profiling.report.providers import read_providers
from physician_profiling.report.rates import Measure
from physician_profiling.report.scope import spelled_as_tin, tin_meant
from physician_profiling.report.standing import Standing
from physician_profiling.report.suppression import MinCell
from physician_profiling.text import Text
from physician_profiling.wording import counted, dollars, label, listed, reliability, signed, signed_dollars

NOTHING_HIDDEN = MinCell(1)
NO_GROUP = {
    "mostly_other_suppliers": "under half of its lines were a physician's, a nurse practitioner's or an assistant's",
    "fewer_than_two_providers": "it had under two such providers",
    "no_physician": "it had no physician",
}


def is_provider(marts: Marts, provider_id: str) -> bool:
    tables = ("cad_attributions", "gem_group_providers", "cad_visits", "provider_names")
    return any(marts.rows_if_built(t, f"from {t} where provider_id = ? limit 1", provider_id) for t in tables)


def is_tin(marts: Marts, text: str) -> bool:
    tables = ("gem_groups", "cad_group_results")
    return any(marts.rows_if_built(t, f"from {t} where tin in (?, ?)", text, spelled_as_tin(text)) for t in tables)


def explain_provider(marts: Marts, provider_id: str) -> str:
    if not is_provider(marts, provider_id):
        raise UserError(f"No provider in the results has the id {provider_id}.")
    provider = read_providers(marts, NOTHING_HIDDEN).get(provider_id) if marts.has_cad else None
    groups = [group for group in read_groups(marts, NOTHING_HIDDEN).values() if provider_id in group.roster]
    context, names = read_context(marts), marts.group_names()
    text = _opening(named(provider_id, marts.provider_names(), "Provider "), context)
    lines = [sentences.cost_sentences(provider.cost)] if provider and provider.cost else []
    if marts.has_cad and not provider:
        lines.append("No CAD episode is attributed to them.")
    if groups:
        own = listed([named(group.tin, names, "TIN ") for group in groups])
        lines.append(f"Their quality and total cost are their group's. Ask for {own} with --group.")
    text.bullets(lines or ["They are in no medical group."])
    if provider and provider.cost:
        _cost(f"CAD cost, among {provider.specialty.lower()}", provider.cost, context, "cad_provider", text)
        text.heading("Episodes")
        text.table(
            ["Person", "Began", "Repeat", ">Visits", ">Cost", ">Counts as", ">Expected"],
            [
                [
                    row.person_id,
                    row.trigger_date,
                    "yes" if row.stratum == "multiple" else "",
                    f"{row.visit_count} of {row.episode_visit_count}",
                    *map(dollars, (row.total_cost, row.observed_cost, row.expected_cost)),
                ]
                for row in read_episodes(marts)[provider_id]
            ],
        )
        text.say("Explain any of these people for the claims behind their episode.")
    return str(text)


def explain_group(marts: Marts, given: str) -> str:
    if not is_tin(marts, given):
        raise UserError(f"No group in the results has the TIN {given}.")
    groups, context = read_groups(marts, NOTHING_HIDDEN), read_context(marts)
    tin = tin_meant(given, groups)
    text = _opening(named(tin, marts.group_names(), "TIN "), context)
    group = groups.get(tin, Group(tin, None))
    lines = [sentences.cost_sentences(group.cost)] if group.cost else []
    if group.quality:
        lines.append(
            sentences.quality_sentences(group.quality, group.measures, int(marts.parameters["gem_min_patients"]))
        )
    lines += [group.why_no_quality] if group.why_no_quality else []
    lines += [sentences.cost_sentences(group.cad)] if group.cad else []
    for row in marts.rows_if_built("gem_groups", "from gem_groups where tin = ? and not is_medical_group", tin):
        lines.append(f"It is no medical group: {NO_GROUP[row.exclusion_reason]}.")
    if tin not in groups and marts.has("cad_attributions", "tin"):
        for row in marts.rows("select distinct provider_id from cad_attributions where tin = ?", tin):
            lines.append(f"Its CAD episodes are those of provider {row.provider_id}.")
    if group.size:
        patients = [f"{count:,} in {label(name).lower()}" for name, count in group.people.items()]
        lines.append(f"Attributed patients: {listed(patients) or 'none'}.")
    text.bullets(lines)

    for cost in group.costs:
        _cost(f"Total cost in {label(cost.specialty or '').lower()}", cost, context, "gem_cost", text)
    if group.measures.lines:
        text.heading("Quality", "=")
        if group.quality:
            text.say(_rating(group.quality), sentences.observed_quality_sentence(group.quality))
        headings = ["Measure", ">Met", ">Observed", ">Peers", ">Short", ">Gap (95% interval)", "Verdict"]
        text.table(headings, map(_measure, group.measures.lines))
        for measure in group.measures.lines:
            if notes := sentences.measure_notes(measure):
                text.say(notes)
    if group.cad:
        _cost("CAD cost, among all practices", group.cad, context, "cad_group", text)
    if group.roster:
        text.heading("Providers", "=")
        text.table(
            ["Provider", "Name", "Specialty"], [[key, row.name, row.specialty] for key, row in group.roster.items()]
        )
    return str(text)


def _opening(title: str, context: Context) -> Text:
    text = Text()
    text.say(title)
    periods = "; ".join(context.periods).replace("\N{NO-BREAK SPACE}", " ")
    text.say("Synthetic data." * context.is_synthetic, f"{context.data}: {periods}.")
    text.heading("Summary", "=")
    return text


def _rating(standing: Standing) -> str:
    text = f"{label(standing.conclusion)}."
    if standing.gap:
        text += f" The best estimate of the gap is {standing.gap}."
    return text if standing.reliability is None else f"{text} Reliability {reliability(standing.reliability)}."


def _cost(title: str, cost: Cost, context: Context, level: str, text: Text) -> None:
    standing, drivers, per = cost.standing, cost.drivers, sentences.per(cost)
    text.heading(title, "=")
    text.say(
        _rating(standing),
        f"It rests on {counted(cost.cases, cost.unit)}.",
        sentences.observed_sentence(cost),
        "" if standing.is_compared else context.why_unrated.get(level, ""),
        *context.cautions["cad" if cost.unit == "episode" else "cost"],
    )
    if drivers.costs:
        text.say(sentences.PARTS_ADD_UP_TO[cost.unit])
    for heading, rows in [
        (
            f"Cost {sentences.EACH[cost.unit]}",
            [[label(b.names[0]), dollars(b.own), dollars(b.peers)] for b in drivers.costs],
        ),
        (
            f"Per {counted(per, cost.unit)}",
            [[label(name), f"{per * b.own:,.0f}", f"{per * b.peers:,.0f}"] for name, b in drivers.uses.items()],
        ),
        ("Services that differ most", [[b.names[0], dollars(b.own), dollars(b.peers)] for b in drivers.services]),
    ]:
        if rows:
            text.table([heading, ">Own", ">Peers"], rows)
    if split := cost.drivers.admission_split:
        admissions = [f"{per * split.admissions.own:,.0f}", f"{per * split.admissions.peers:,.0f}"]
        costs = [dollars(split.cost.own), dollars(split.cost.peers)]
        text.table(
            ["Inpatient difference", ">Own", ">Peers", ">Adds"],
            [
                [f"Admissions per {per:,}", *admissions, signed_dollars(split.from_admissions)],
                ["Cost per admission", *costs, signed_dollars(split.from_cost)],
            ],
        )


def _measure(measure: Measure) -> list[object]:
    name, standing = f"{measure.measure_id}. {measure.name}", measure.standing
    if measure.rate is None:
        return [name, "", "", "", "", "", "Withheld" if measure.withheld_reason else "No patients"]
    observed = [f"{measure.numerator:,} of {measure.denominator:,}", f"{measure.rate:.1%}"]
    if standing is None:
        return [name, *observed, "", "", "", ""]
    peers = "" if standing.peers is None else f"{standing.peers:.1%}"
    gap = f"{signed(standing.gap.estimate)} ({standing.gap.interval})" if standing.gap else ""
    return [name, *observed, peers, measure.patients_short or "", gap, label(standing.conclusion)]
