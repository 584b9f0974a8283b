"""Writes the pages, charts and assets to a folder."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib import resources
from pathlib import Path

from markdown_it import MarkdownIt
from markupsafe import Markup
from tqdm import tqdm

from physician_profiling.output_folder import replacing
from physician_profiling.project import project_dir
from physician_profiling.report import front_pages, scope
from physician_profiling.report.clinicians import Clinician, gather_clinicians
from physician_profiling.report.context import read_context
from physician_profiling.report.groups import Group, by_stake, read_groups
from physician_profiling.report.movements import Movement, read_movements
from physician_profiling.report.organizations import Organization, read_organizations
from physician_profiling.report.overview import read_cad_overview
from physician_profiling.report.pages import Page
from physician_profiling.report.panels import Panel, read_panels
from physician_profiling.report.patient_lists import PatientLists, read_patient_lists
from physician_profiling.report.patients import read_episodes
from physician_profiling.report.peer_plots import draw_peer_plots
from physician_profiling.report.providers import read_providers
from physician_profiling.report.rendering import environment
from physician_profiling.report.solo_practices import PrivateTins, private_tins, without_private_tins
from physician_profiling.report.suppression import MinCell
from physician_profiling.report.trends import Trends, read_trends
from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class Site:
    providers: int
    hidden_providers: int
    groups: int
    organizations: int = 0


def write_site(
    marts: Marts,
    out: Path,
    min_cell_size: int,
    *,
    is_confidential: bool = False,
    provider_id: str | None = None,
    tin: str | None = None,
    data_name: str | None = None,
) -> Site:
    min_cell = MinCell(1 if is_confidential else min_cell_size)
    with replacing(out, "report", private_as=marts.path if is_confidential else None) as folder:
        providers = read_providers(marts, min_cell)
        groups = read_groups(marts, min_cell)
        private = PrivateTins() if is_confidential else private_tins(marts, groups)
        groups = without_private_tins(marts, groups, private)
        panels = read_panels(marts, groups, min_cell)
        # A provider's id may be their TIN, and then its place among the others would narrow it down.
        providers = dict(sorted(providers.items(), key=lambda item: private.are_in(item[0])))
        panels.sort(key=lambda panel: private.are_in(panel.provider_id))
        clinicians = gather_clinicians(providers.values(), panels)
        organizations: dict[str, Organization] = {}
        if provider_id is not None:
            wanted = scope.one_provider(provider_id, clinicians, groups)
            clinicians = {provider_id: clinicians[provider_id]}
        elif tin is not None:
            tin = scope.find_tin(marts, tin, groups)
            clinicians = scope.members_of(groups[tin], clinicians)
            wanted = scope.one_group(tin, clinicians, private)
        else:
            organizations = read_organizations(marts, groups, min_cell)
            wanted = scope.whole_site(clinicians, groups, organizations, private)
        trends, movements = read_trends(marts, groups, organizations, min_cell), read_movements(marts, groups, min_cell)

        for name in ("assets", "charts"):
            (folder / name).mkdir()
        for asset in (resources.files("physician_profiling.report") / "assets").iterdir():
            (folder / "assets" / asset.name).write_bytes(asset.read_bytes())
        specialties = {clinician.cad.specialty_code for clinician in clinicians.values() if clinician.cad}
        peers = [provider for provider in providers.values() if provider.specialty_code in specialties]
        plots, places = draw_peer_plots(peers, folder)

        # Only these two name patients, and no other report reads them.
        episodes = read_episodes(marts, tin) if is_confidential else {}
        patient_lists = read_patient_lists(marts, wanted, groups) if is_confidential else PatientLists()

        memberships = _groups_of_each_provider(wanted, groups.values(), panels)
        pages = [_guide(), *_group_pages(wanted, groups, clinicians, panels, trends, movements), *patient_lists.pages]
        pages += _organization_pages(wanted, organizations, trends)
        for key, path in wanted.providers.items():
            data = {"provider": clinicians[key], "place": places.get(key), "groups": memberships[key]}
            pages.append(Page(path, "provider.html", data | {"episodes": episodes.get(key, [])}))
        has_clinicians = any(panel.has_figures for panel in panels)
        if wanted.is_whole:
            cad = read_cad_overview(marts, providers.values(), min_cell) if marts.has_cad else None
            pages.append(front_pages.overview_page(marts, min_cell, groups, trends, cad))
            if cad:
                pages.append(front_pages.cad_page(cad, groups.values(), plots, folder))
                pages.append(Page("providers.html", "providers.html", {"providers": providers, "groups": memberships}))
            if marts.has_gem or groups:
                pages.append(front_pages.list_of_groups(groups.values()))
            if has_clinicians:
                pages.append(front_pages.list_of_clinicians(panels))

        engine = environment(
            min_cell=min_cell.size,
            is_confidential=is_confidential,
            scope=wanted,
            patient_lists=patient_lists,
            context=read_context(marts, data_name),
            # A folder's path can name a person, a client or a machine.
            parameters=marts.parameters if is_confidential else marts.parameters | {"input_dir": None},
            timeline=trends.timeline,
            measure_names=marts.measure_names(),
            has_gem=marts.has_gem,
            has_cad=marts.has_cad,
            has_groups=marts.has_gem or bool(groups),
            has_clinicians=has_clinicians,
            run_warning=marts.warning,
        )
        for page in tqdm(pages, unit=" pages", delay=3, mininterval=1):
            html = engine.get_template(page.template).render(page.data, root="../" * page.path.count("/"))
            (folder / page.path).parent.mkdir(parents=True, exist_ok=True)
            (folder / page.path).write_text(private.redact(html), encoding="utf-8", newline="\n")
        for path, content in patient_lists.files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(content)
    hidden_providers = sum(clinician.has_hidden_figures for clinician in clinicians.values())
    return Site(len(wanted.providers), hidden_providers, len(wanted.groups), len(wanted.organizations))


def _guide() -> Page:
    text = (project_dir() / "docs/explanation/reading-your-report.md").read_text(encoding="utf-8")
    return Page("guide.html", "guide.html", {"text": Markup(MarkdownIt("js-default").render(text))})


def _groups_of_each_provider(
    wanted: scope.Scope, groups: Iterable[Group], panels: Iterable[Panel]
) -> dict[str, list[Group]]:
    """Those whose roster they are on, or where they have a panel."""
    found: dict[str, dict[str, Group]] = defaultdict(dict)
    memberships = [(key, group) for group in groups for key in group.roster]
    memberships += [(panel.provider_id, panel.group) for panel in panels]
    for provider_id, group in memberships:
        if group.tin in wanted.named_groups:
            found[provider_id][group.tin] = group
    return defaultdict(list, {provider_id: list(own.values()) for provider_id, own in found.items()})


def _group_pages(
    wanted: scope.Scope,
    groups: dict[str, Group],
    clinicians: dict[str, Clinician],
    panels: Iterable[Panel],
    trends: Trends,
    movements: dict[str, Movement],
) -> Iterator[Page]:
    panels_of = defaultdict(list)
    for panel in by_stake(panels):
        panels_of[panel.tin].append(panel)
    episode_costs = {key: each.cad.cost for key, each in clinicians.items() if each.cad and each.cad.cost}
    for tin, path in wanted.groups.items():
        member_costs = {key: episode_costs[key] for key in groups[tin].roster if key in episode_costs}
        data = {"group": groups[tin], "panels": panels_of[tin], "member_costs": member_costs}
        yield Page(path, "group.html", data | {"trend": trends.of_groups.get(tin), "movement": movements.get(tin)})


def _organization_pages(wanted: scope.Scope, organizations: dict[str, Organization], trends: Trends) -> Iterator[Page]:
    for name, path in wanted.organizations.items():
        data = {"group": organizations[name], "trend": trends.of_organizations.get(name), "movement": None}
        yield Page(path, "organization.html", data)
    if organizations:
        yield Page("organizations.html", "organizations.html", {"organizations": by_stake(organizations.values())})
