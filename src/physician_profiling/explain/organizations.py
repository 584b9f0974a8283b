"""An organization's groups, and its results against everyone outside it (rule P5)."""

from collections.abc import Iterator

from physician_profiling.errors import UserError
from physician_profiling.explain.citing import ABBREVIATIONS
from physician_profiling.explain.history import explain_history
from physician_profiling.explain.practices import NOTHING_HIDDEN, explain_results, opening, verdicts
from physician_profiling.report.context import read_context
from physician_profiling.report.groups import Group, read_groups
from physician_profiling.report.organizations import PRIMARY_CARE, Organization, read_organizations
from physician_profiling.report.standing import Standing
from physician_profiling.results import gem_history, identifiers, organizations
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text
from physician_profiling.wording import counted, label, listed


def explain_organization(marts: Marts, given: str) -> str:
    members = organizations.members(marts)
    name = _name_meant(marts, given, list(members))
    groups, context = read_groups(marts, NOTHING_HIDDEN), read_context(marts)
    organization = read_organizations(marts, groups, NOTHING_HIDDEN)[name]
    text = opening(f"Organization {name}", context)
    summary = list(_summary(marts, organization))
    if context.runout_caution and (organization.costs or organization.quality):
        summary.append(context.runout_caution)
    text.bullets(summary)
    _members(marts, members[name], groups, text)
    explain_history(marts, [row for row in gem_history.organization_history(marts) if row.subject == name], text)
    explain_results(organization, context, text)
    text.spell_out(ABBREVIATIONS)
    return str(text)


def _name_meant(marts: Marts, given: str, names: list[str]) -> str:
    alike = identifiers.organizations_like(marts, given)
    if len(alike) == 1:
        return alike[0]
    if not names:
        raise UserError("The results have no organizations. Name them in the column organization of medical_group.")
    raise UserError(f"No organization is named exactly {given}. There are: {listed(alike or names)}.")


def _summary(marts: Marts, organization: Organization) -> Iterator[str]:
    yield from verdicts(marts, organization)
    if marts.has_gem and not organization.people:
        yield "It has no total cost, since no primary care patient is attributed to its groups."
    if not organization.has_results and not organization.measures.lines:
        yield "It has no results to compare."
    yield (
        f"It has {counted(len(organization.members) + organization.other_tins, 'TIN')}. Each patient is counted once. "
        "Its total cost covers its primary care patients, and its peers are everyone outside it."
    )


def _members(marts: Marts, tins: list[str], groups: dict[str, Group], text: Text) -> None:
    names, rows = marts.group_names(), []
    for tin in tins:
        group = groups.get(tin, Group(tin, None))
        cost = group.cost_in(PRIMARY_CARE)
        standings = [cost.standing if cost else None, group.quality, group.cad.standing if group.cad else None]
        rows.append([tin, names.get(tin), group.people.get(PRIMARY_CARE), *map(_conclusion, standings)])
    text.heading("Groups", "=")
    text.say(
        "Patients and cost are for primary care only. Each group is compared with all other groups, including those",
        "of this organization. A blank means that the group has no such result. For a group's details, run explain",
        "with --group and its TIN.",
    )
    text.table(["TIN", "Name", ">Patients", "Cost", "Quality", "CAD cost"], rows)


def _conclusion(standing: Standing | None) -> str:
    return label(standing.conclusion) if standing else ""
