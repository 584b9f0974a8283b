"""Writes the pages, charts and assets to a folder."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from importlib import resources
from pathlib import Path

from markdown_it import MarkdownIt
from markupsafe import Markup
from tqdm import tqdm

from physician_profiling.output_folder import replacing
from physician_profiling.project import project_dir
from physician_profiling.report import charts, scope
from physician_profiling.report.context import read_context
from physician_profiling.report.findings import read_findings
from physician_profiling.report.funnels import gem_funnel
from physician_profiling.report.groups import Group, read_groups
from physician_profiling.report.movements import Movement, read_movements
from physician_profiling.report.organizations import Organization, read_organizations
from physician_profiling.report.overview import read_cad_overview
from physician_profiling.report.pages import Page
from physician_profiling.report.patient_lists import PatientLists, read_patient_lists
from physician_profiling.report.patients import read_episodes
from physician_profiling.report.peer_plots import Plot, draw_peer_plots
from physician_profiling.report.persistence import read_persistence
from physician_profiling.report.providers import Provider, read_providers
from physician_profiling.report.rendering import environment
from physician_profiling.report.scatter import read_scatter
from physician_profiling.report.solo_practices import PrivateTins, private_tins, without_private_tins
from physician_profiling.report.supplied_list import read_supplied_list
from physician_profiling.report.suppression import HIDDEN, MinCell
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
        # A provider's id may be their TIN, and then its place among the others would narrow it down.
        providers = dict(sorted(providers.items(), key=lambda item: private.are_in(item[0])))
        organizations: dict[str, Organization] = {}
        if provider_id is not None:
            wanted = scope.one_provider(provider_id, providers, groups)
        elif tin is not None:
            tin = scope.find_tin(marts, tin, groups)
            wanted = scope.one_group(tin, groups, private)
        else:
            organizations = read_organizations(marts, groups, min_cell)
            wanted = scope.whole_site(providers, groups, organizations, private)
        trends, movements = read_trends(marts, groups, organizations, min_cell), read_movements(marts, groups, min_cell)

        for name in ("assets", "charts"):
            (folder / name).mkdir()
        for asset in (resources.files("physician_profiling.report") / "assets").iterdir():
            (folder / "assets" / asset.name).write_bytes(asset.read_bytes())
        specialties = {providers[key].specialty_code for key in wanted.providers}
        peers = [provider for provider in providers.values() if provider.specialty_code in specialties]
        plots, places = draw_peer_plots(peers, folder)

        # Only these two name patients, and no other report reads them.
        episodes = read_episodes(marts, tin) if is_confidential else {}
        patient_lists = read_patient_lists(marts, wanted, groups) if is_confidential else PatientLists()

        memberships = defaultdict(list)
        for group in groups.values():
            if group.tin in wanted.named_groups:
                for member in group.roster:
                    memberships[member].append(group)
        pages = [_guide(), *_group_pages(wanted, groups, providers, trends, movements), *patient_lists.pages]
        pages += _organization_pages(wanted, organizations, trends)
        for key, path in wanted.providers.items():
            data = {"provider": providers[key], "place": places.get(key), "groups": memberships[key]}
            pages.append(Page(path, "provider.html", data | {"episodes": episodes.get(key, [])}))
        if wanted.is_whole:
            pages.append(_overview(marts, min_cell, providers.values(), groups, trends, plots, folder))
            if marts.has_cad:
                pages.append(Page("providers.html", "providers.html", {"providers": providers, "groups": memberships}))
            if marts.has_gem or groups:
                pages.append(Page("groups.html", "groups.html", {"groups": list(groups.values())}))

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
            run_warning=marts.warning,
        )
        for page in tqdm(pages, unit=" pages", delay=3, mininterval=1):
            html = engine.get_template(page.template).render(page.data, root="../" * page.path.count("/"))
            (folder / page.path).parent.mkdir(parents=True, exist_ok=True)
            (folder / page.path).write_text(private.redact(html), encoding="utf-8", newline="\n")
        for path, content in patient_lists.files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(content)
    hidden_providers = sum(providers[key].is_hidden for key in wanted.providers)
    return Site(len(wanted.providers), hidden_providers, len(wanted.groups), len(wanted.organizations))


def _guide() -> Page:
    text = (project_dir() / "docs" / "for-physicians.md").read_text(encoding="utf-8")
    return Page("guide.html", "guide.html", {"text": Markup(MarkdownIt("js-default").render(text))})


def _group_pages(
    wanted: scope.Scope,
    groups: dict[str, Group],
    providers: dict[str, Provider],
    trends: Trends,
    movements: dict[str, Movement],
) -> Iterator[Page]:
    for tin, path in wanted.groups.items():
        data = {"group": groups[tin]}
        members = [providers[key] for key in groups[tin].roster if key in wanted.providers]
        member_costs = {member.provider_id: member.cost for member in members if member.cost}
        over_time = {"trend": trends.of_groups.get(tin), "movement": movements.get(tin)}
        yield Page(path, "group.html", data | over_time | {"member_costs": member_costs})


def _organization_pages(wanted: scope.Scope, organizations: dict[str, Organization], trends: Trends) -> Iterator[Page]:
    for name, path in wanted.organizations.items():
        data = {"group": organizations[name], "trend": trends.of_organizations.get(name), "movement": None}
        yield Page(path, "organization.html", data)
    if organizations:
        yield Page("organizations.html", "organizations.html", {"organizations": list(organizations.values())})


def _overview(
    marts: Marts,
    min_cell: MinCell,
    providers: Collection[Provider],
    groups: dict[str, Group],
    trends: Trends,
    plots: list[Plot],
    folder: Path,
) -> Page:
    gem = gem_funnel(marts, min_cell) if marts.has_gem else None
    cad = read_cad_overview(marts, providers, min_cell) if marts.has_cad else None
    supplied = read_supplied_list(marts, gem, min_cell) if gem else None
    # The list's rows, less its patients who are attributed, may be those who are left out.
    hidden_tables = ["attribution"] if supplied and supplied.left_out_total is HIDDEN else []
    cohort_counts = []
    if gem:
        cohort_counts += gem.counts
    if cad:
        cohort_counts += cad.funnel.counts
        if cad.charted_costs:
            charts.cost_bars(folder / "charts/costs.svg", cad.charted_costs)
        if cad.risk and cad.risk.deciles:
            charts.calibration_plot(folder / "charts/calibration.svg", cad.risk.deciles)
    data = {
        "gem_funnel": gem,
        "cad": cad,
        "peer_plots": plots,
        "groups": len(groups),
        "scatter": read_scatter(groups.values()),
        "persistence": read_persistence(groups, trends),
        "supplied": supplied,
        "group_cad_verdicts": Counter(group.cad.standing.conclusion for group in groups.values() if group.cad),
        "input": read_findings(marts, min_cell, cohort_counts, hidden_tables),
    }
    return Page(scope.HOME, "overview.html", data)
