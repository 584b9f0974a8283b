"""A provider's or a group's results and the reasons for them: the confidential report's page, for a terminal."""

from collections.abc import Iterator

from physician_profiling.errors import UserError
from physician_profiling.explain.citing import ABBREVIATIONS, GroupNames, named
from physician_profiling.explain.history import change_summary, explain_change, explain_history
from physician_profiling.report import sentences
from physician_profiling.report.context import Context, read_context
from physician_profiling.report.costs import Cost
from physician_profiling.report.groups import Group, by_stake, read_groups
from physician_profiling.report.panels import Panel, read_panels
from physician_profiling.report.providers import read_providers
from physician_profiling.report.rates import Measure
from physician_profiling.report.scope import tin_meant
from physician_profiling.report.standing import Standing
from physician_profiling.report.suppression import MinCell
from physician_profiling.results import cad_attribution, gem_attribution, gem_groups, gem_history, identifiers
from physician_profiling.results.gem_attribution import PatientCount
from physician_profiling.results.identifiers import is_provider, is_tin
from physician_profiling.results.marts import Marts
from physician_profiling.results.organizations import NOBODY_OUTSIDE
from physician_profiling.text import Text
from physician_profiling.wording import counted, dollars, label, listed, reliability, signed, signed_dollars

NOTHING_HIDDEN = MinCell(1)
NO_GROUP = {
    "mostly_other_suppliers": "fewer than half of its claim lines were from physicians, nurse practitioners or "
    "physician assistants",
    "fewer_than_two_providers": "it had fewer than two physicians, nurse practitioners or physician assistants",
    "no_physician": "it had no physician",
    "no_provider": "its claim lines name no physician, nurse practitioner or physician assistant",
}


def explain_provider(marts: Marts, provider_id: str) -> str:
    if not is_provider(marts, provider_id):
        raise UserError(f"No provider in the results has the id {provider_id}.")
    provider = read_providers(marts, NOTHING_HIDDEN).get(provider_id)
    all_groups = read_groups(marts, NOTHING_HIDDEN)
    groups = [group for group in all_groups.values() if provider_id in group.roster]
    panels = [panel for panel in read_panels(marts, all_groups, NOTHING_HIDDEN) if panel.provider_id == provider_id]
    context, names = read_context(marts), GroupNames(marts)
    text = opening(named(provider_id, marts.provider_names(), "Provider "), context)
    lines = []
    counts = gem_attribution.own_patient_counts(marts, provider_id)
    # An earlier release chose no clinician, which is not the same as having no patients.
    if counts or (groups and marts.has("gem_attributions", "provider_id")):
        lines.append(_own_patients(marts, counts, names))
    for panel in panels:
        opening_words = f"{_panel_title(panel, names)}: " if panels[1:] else ""
        lines += [opening_words + verdict for verdict in verdicts(marts, panel)]
    if provider and provider.cost:
        lines.append(sentences.cost_sentences(provider.cost))
    elif marts.has_cad and not provider:
        lines.append("No CAD episode is attributed to them.")
    if groups:
        own = listed([names.of(group.tin) for group in groups])
        lines.append(f"For their group's quality and total cost, run explain with --group for {own}.")
    text.bullets(lines or ["They are not in any medical group."])
    for panel in panels:
        if panel.has_figures:
            text.heading(_panel_title(panel, names), "=")
            text.say("The panel is compared with the other clinicians' panels in this specialty, in every group.")
            explain_results(panel, context, text)
    if provider and provider.cost:
        title = f"CAD cost, compared with peers in {provider.specialty.lower()}"
        _cost(title, provider.cost, context, "cad_provider", text)
        text.heading("Episodes")
        text.table(
            ["Person", "Began", "Repeat", ">Visits", ">Cost", ">Capped cost", ">Expected"],
            [
                [
                    row.person_id,
                    row.trigger_date,
                    "yes" if row.stratum == "multiple" else "",
                    f"{row.visit_count} of {row.episode_visit_count}",
                    dollars(row.total_cost),
                    dollars(row.observed_cost),
                    dollars(row.expected_cost),
                ]
                for row in cad_attribution.episodes(marts, provider_id=provider_id)
            ],
        )
        text.say("To see the claims behind an episode, run explain with the person's id.")
    text.spell_out(ABBREVIATIONS)
    return str(text)


def _panel_title(panel: Panel, names: GroupNames) -> str:
    return f"{label(panel.specialty)} panel at {names.of(panel.tin)}"


def _own_patients(marts: Marts, panels: list[PatientCount], names: GroupNames) -> str:
    """Rule P4."""
    counts = [
        f"{counted(row.people, 'patient')} in {label(row.specialty).lower()} at {names.of(row.tin)}" for row in panels
    ]
    return f"In {marts.period}, their panel has {listed(counts) or 'no attributed patient'}."


def explain_group(marts: Marts, given: str) -> str:
    if not is_tin(marts, given):
        raise UserError(f"No group in the results has the TIN {given}.")
    groups, context = read_groups(marts, NOTHING_HIDDEN), read_context(marts)
    tin = tin_meant(given, groups)
    text = opening(GroupNames(marts).of(tin), context)
    group = groups.get(tin, Group(tin, None))
    change = gem_history.changes(marts).get(tin)
    summary = list(_group_summary(marts, group, has_page=tin in groups))
    if change:
        summary.append(change_summary(change))
    if context.runout_caution and (group.costs or group.quality):
        summary.append(context.runout_caution)
    text.bullets(summary)
    _supplied_list(marts, tin, text)
    explain_history(marts, [row for row in gem_history.group_history(marts) if row.subject == tin], text)
    if change:
        explain_change(change, text)
    explain_results(group, context, text)
    _panels([panel for panel in read_panels(marts, groups, NOTHING_HIDDEN) if panel.tin == tin], text)
    if group.roster:
        text.heading("Providers", "=")
        text.table(
            ["Provider", "Name", "Specialty"], [[key, row.name, row.specialty] for key, row in group.roster.items()]
        )
    text.spell_out(ABBREVIATIONS)
    return str(text)


def _panels(panels: list[Panel], text: Text) -> None:
    if not panels:
        return
    text.heading("Clinicians' panels", "=")
    text.say("Each panel is compared with the other panels in its specialty. For details, run explain with --provider.")
    rows = []
    for panel in by_stake(panels):
        standings = [panel.quality, panel.cost.standing if panel.cost else None]
        rows.append([panel.provider_id, label(panel.specialty), f"{panel.patients:,}", *map(_in_brief, standings)])
    text.table(["Provider", "Specialty", ">Patients", "Quality", "Total cost"], rows)


def _in_brief(standing: Standing | None) -> str:
    if standing is None:
        return ""
    gap = f", {signed(standing.gap.estimate)} ({standing.gap.interval})" if standing.gap else ""
    return label(standing.conclusion) + gap


def explain_results(group: Group, context: Context, text: Text) -> None:
    """Its total cost, quality and CAD cost. An organization or a clinician's panel has these as a group does."""
    # A panel's results are parts of its own section.
    level, underline = ("gem_cost_clinician", "-") if isinstance(group, Panel) else ("gem_cost", "=")
    for cost in group.costs:
        _cost(f"Total cost in {label(cost.specialty or '').lower()}", cost, context, level, text, underline)
    if group.measures.lines:
        text.heading("Quality", underline)
        if group.quality:
            text.say(_rating(group.quality), sentences.observed_quality_sentence(group.quality))
        headings = ["Measure", ">Met", ">Observed", ">Peers", ">Patients short", ">Gap (95% interval)", "Verdict"]
        text.table(headings, map(_measure, group.measures.lines))
        for measure in group.measures.lines:
            if notes := sentences.measure_notes(measure, group.noun):
                text.say(notes)
    if group.cad:
        title = "CAD cost, compared with all other practices" if group.noun == "group" else "CAD cost"
        _cost(title, group.cad, context, "cad_group", text)


def verdicts(marts: Marts, group: Group) -> Iterator[str]:
    if group.cost:
        yield sentences.cost_sentences(group.cost)
    if group.quality:
        min_patients = int(marts.parameters["gem_min_patients"])
        yield sentences.quality_sentences(group.quality, group.measures, min_patients, group.whose)
    if group.why_no_quality:
        yield group.why_no_quality
    if group.cad:
        yield sentences.cost_sentences(group.cad)


def _group_summary(marts: Marts, group: Group, has_page: bool) -> Iterator[str]:
    yield from verdicts(marts, group)
    if reason := gem_groups.why_no_medical_group(marts, group.tin):
        yield f"It does not qualify as a medical group: {NO_GROUP[reason]}."
    if not has_page:
        for provider_id in cad_attribution.providers_of_tin(marts, group.tin):
            yield f"Its CAD episodes are those of provider {provider_id}."
    if gem_attribution.is_listed_tin(marts, group.tin):
        yield "It counts as a group because the supplied list names it, whatever its size."
    if group.is_clinic:
        yield "It bills as a rural health clinic or a health center, and each day of that care is a primary care visit."
    if organization := identifiers.organization_of(marts, group.tin):
        yield f"It belongs to the organization {organization}."
    if group.size is not None:
        patients = [f"{count:,} in {label(name).lower()}" for name, count in group.people.items()]
        yield f"Attributed patients: {listed(patients) or 'none'}."


def _supplied_list(marts: Marts, tin: str, text: Text) -> None:
    outcomes = gem_attribution.list_outcomes(marts, tin)
    if not outcomes:
        return
    text.heading("The supplied list", "=")
    text.say("These are the people whom the list assigns to this TIN. The table gem_list_comparison names them.")
    rows = [[label(row.outcome), label(row.exclusion_reason or ""), f"{row.people:,}"] for row in outcomes]
    text.table(["Outcome", "Reason", ">People"], [*rows, ["Total", "", f"{sum(row.people for row in outcomes):,}"]])
    if others := gem_attribution.count_by_claims_alone(marts, tin):
        text.say(f"The claims alone would also attribute {counted(others, 'patient')} to it whom the list does not.")


def opening(title: str, context: Context) -> Text:
    text = Text()
    text.say(title)
    periods = "; ".join(context.periods).replace("\N{NO-BREAK SPACE}", " ")
    text.say(
        "Synthetic data." * context.is_synthetic,
        f"{context.data}: {periods}.",
        "TIN means tax identification number.",
    )
    text.heading("Summary", "=")
    return text


def _rating(standing: Standing) -> str:
    text = f"{label(standing.conclusion)}."
    if standing.gap:
        text += f" The best estimate of the gap is {standing.gap}."
    if isinstance(standing.reliability, float):
        text += f" Reliability is {reliability(standing.reliability)}."
    return text


def _cost(title: str, cost: Cost, context: Context, level: str, text: Text, underline: str = "=") -> None:
    assert isinstance(cost.cases, int), "An explanation hides no count."
    standing, drivers, per = cost.standing, cost.drivers, sentences.per(cost)
    text.heading(title, underline)
    text.say(
        _rating(standing),
        f"The result is based on {counted(cost.cases, cost.unit)}.",
        sentences.observed_sentence(cost),
        sentences.stake_sentence(cost),
        "" if standing.is_compared or standing.conclusion == NOBODY_OUTSIDE else context.why_unrated.get(level, ""),
        *context.cautions["cad" if cost.unit == "episode" else "cost"],
    )
    # An organization with nobody outside it has only its own figures.
    columns = 3 if drivers.has_peers else 2
    if drivers.costs:
        if drivers.has_peers:
            text.say(sentences.PARTS_ADD_UP_TO[cost.unit])
        rows = [[label(bar.names[0]), dollars(bar.own), dollars(bar.peers)] for bar in drivers.costs]
        text.table([f"Cost {sentences.EACH[cost.unit]}", ">Own", ">Peers"][:columns], [row[:columns] for row in rows])
    if drivers.uses:
        rows = [[label(name), f"{per * bar.own:,.0f}", f"{per * bar.peers:,.0f}"] for name, bar in drivers.uses.items()]
        text.table([f"Per {counted(per, cost.unit)}", ">Own", ">Peers"][:columns], [row[:columns] for row in rows])
    if drivers.services:
        rows = [[bar.names[0], dollars(bar.own), dollars(bar.peers)] for bar in drivers.services]
        text.table(["Services that differ most", ">Own", ">Peers"], rows)
    if split := cost.drivers.admission_split:
        admissions = [f"{per * split.admissions.own:,.0f}", f"{per * split.admissions.peers:,.0f}"]
        costs = [dollars(split.cost.own), dollars(split.cost.peers)]
        text.table(
            ["Inpatient difference", ">Own", ">Peers", ">Effect on cost"],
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
