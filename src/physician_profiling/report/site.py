"""Writes the pages, charts and assets to a folder."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from importlib import resources
from pathlib import Path
from typing import Any

from markdown_it import MarkdownIt
from markupsafe import Markup
from tqdm import tqdm

from physician_profiling.database import Marts, Row
from physician_profiling.output_folder import replacing
from physician_profiling.project import project_dir
from physician_profiling.report import charts, overview, scope
from physician_profiling.report.context import read_context
from physician_profiling.report.findings import read_findings
from physician_profiling.report.funnels import cad_funnel, gem_funnel
from physician_profiling.report.groups import Group, read_groups
from physician_profiling.report.patients import read_care_gaps, read_episodes
from physician_profiling.report.providers import Provider, read_providers
from physician_profiling.report.rendering import environment, file_stem
from physician_profiling.report.scatter import read_scatter
from physician_profiling.report.suppression import HIDDEN, MinCell
from physician_profiling.wording import counted

Page = tuple[str, str, dict[str, Any]]  # its path, template and data


@dataclass(frozen=True)
class Site:
    providers: int
    hidden_providers: int
    groups: int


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
        providers = read_providers(marts, min_cell) if marts.has_cad else {}
        groups = read_groups(marts, min_cell)
        if provider_id is not None:
            wanted = scope.one_provider(provider_id, providers, groups)
        elif tin is not None:
            tin = scope.find_tin(marts, tin, groups)
            wanted = scope.one_group(tin, groups)
        else:
            wanted = scope.whole_site(providers, groups)

        for name in ("assets", "charts"):
            (folder / name).mkdir()
        for asset in (resources.files("physician_profiling.report") / "assets").iterdir():
            (folder / "assets" / asset.name).write_bytes(asset.read_bytes())
        specialties = {providers[key].specialty_code for key in wanted.providers}
        plots, places = _draw_funnel_plots([p for p in providers.values() if p.specialty_code in specialties], folder)

        # Only these two name patients, and no other report reads them.
        episodes = read_episodes(marts, tin) if is_confidential else {}
        gaps = read_care_gaps(marts) if is_confidential and wanted.groups else {}

        memberships = defaultdict(list)
        for group in (group for group in groups.values() if group.tin in wanted.named_groups):
            for member in group.roster:
                memberships[member].append(group)
        pages = [_guide(), *_group_pages(wanted, groups, providers, gaps)]
        for key, path in wanted.providers.items():
            data = {"provider": providers[key], "place": places.get(key), "groups": memberships[key]}
            pages.append((path, "provider.html", data | {"episodes": episodes.get(key, [])}))
        if wanted.is_whole:
            pages.append(_overview(marts, min_cell, providers.values(), groups.values(), plots, folder))
            if marts.has_cad:
                pages.append(("providers.html", "providers.html", {"providers": providers, "groups": memberships}))
            if marts.has_gem or groups:
                pages.append(("groups.html", "groups.html", {"groups": list(groups.values())}))

        engine = environment(
            min_cell=min_cell.size,
            is_confidential=is_confidential,
            scope=wanted,
            context=read_context(marts, data_name),
            # A folder's path can name a person, a client or a machine.
            parameters=marts.parameters if is_confidential else marts.parameters | {"input_dir": None},
            measure_names=marts.measure_names(),
            has_gem=marts.has_gem,
            has_cad=marts.has_cad,
            has_groups=marts.has_gem or bool(groups),
            run_warning=marts.warning,
        )
        for path, template, data in tqdm(pages, unit=" pages", delay=3, mininterval=1):
            html = engine.get_template(template).render(data, root="../" * path.count("/"))
            (folder / path).parent.mkdir(exist_ok=True)
            (folder / path).write_text(html, encoding="utf-8", newline="\n")
    return Site(len(wanted.providers), sum(providers[key].is_hidden for key in wanted.providers), len(wanted.groups))


def _guide() -> Page:
    text = (project_dir() / "docs" / "for-physicians.md").read_text(encoding="utf-8")
    return "guide.html", "guide.html", {"text": Markup(MarkdownIt("js-default").render(text))}


def _group_pages(
    wanted: scope.Scope, groups: dict[str, Group], providers: dict[str, Provider], gaps: dict[str, Row]
) -> Iterator[Page]:
    for tin, path in wanted.groups.items():
        data = {"group": groups[tin], "gaps": gaps.get(tin), "gaps_path": f"care-gaps/{file_stem(tin)}.html"}
        members = {key: providers[key].cost for key in groups[tin].roster if key in wanted.providers}
        yield path, "group.html", data | {"member_costs": {key: cost for key, cost in members.items() if cost}}
        if tin in gaps:
            yield str(data["gaps_path"]), "care_gaps.html", data


def _draw_funnel_plots(providers: list[Provider], folder: Path) -> tuple[list[Row], dict[str, Row]]:
    """One plot for each specialty, the largest first, and each provider's place on theirs."""
    by_specialty, figures = defaultdict(list), {}
    for provider in providers:
        if provider.cost and (gap := provider.cost.standing.gap):
            by_specialty[provider.specialty_code].append(provider)
            figures[provider.provider_id] = (provider.episodes, provider.cost.standing.conclusion, gap)
    plots, places = [], {}
    largest_first = sorted(by_specialty.items(), key=lambda item: (-len(item[1]), item[0]))
    for code, members in tqdm(largest_first, unit=" charts", delay=3, mininterval=1):
        if len(members) == 1:
            continue
        path = f"charts/funnel-{file_stem(code)}.svg"
        points = charts.funnel_plot(folder / path, [figures[member.provider_id] for member in members])
        plots.append(Row(path=path, title=f"{members[0].specialty}, {counted(len(members), 'provider')}"))
        for member, (x, y) in zip(members, points, strict=True):
            places[member.provider_id] = Row(path=path, x=x, y=y)
    return plots, places


def _overview(
    marts: Marts,
    min_cell: MinCell,
    providers: Collection[Provider],
    groups: Collection[Group],
    plots: list[Row],
    folder: Path,
) -> Page:
    gem = Row(funnel=gem_funnel(marts, min_cell)) if marts.has_gem else None
    cad = _cad_overview(marts, min_cell, providers, plots, folder) if marts.has_cad else None
    cohort_counts = [count for method in (gem, cad) if method for count in method.funnel.counts]
    data = {
        "gem": gem,
        "cad": cad,
        "groups": len(groups),
        "scatter": read_scatter(groups),
        "group_cad_verdicts": Counter(group.cad.standing.conclusion for group in groups if group.cad),
        "input": read_findings(marts, min_cell, cohort_counts),
    }
    return scope.HOME, "overview.html", data


def _cad_overview(
    marts: Marts, min_cell: MinCell, providers: Collection[Provider], plots: list[Row], folder: Path
) -> Row:
    funnel = cad_funnel(marts, min_cell)
    costs, risk = overview.read_costs(marts, min_cell), overview.read_risk(marts, min_cell)
    means = {line.category: line.mean for line in costs.categories if line.mean is not HIDDEN} if costs else {}
    if means:
        charts.cost_bars(folder / "charts/costs.svg", means)
    if risk and risk.deciles:
        charts.calibration_plot(folder / "charts/calibration.svg", risk.deciles)
    return Row(
        funnel=funnel,
        costs=costs,
        has_cost_chart=bool(means),
        risk=risk,
        plots=plots,
        providers=len(providers),
        # Hidden providers stay out, or the tally would say on which side of cad_min_episodes they are.
        verdicts=Counter(provider.cost.standing.conclusion for provider in providers if provider.cost),
        sensitivity=overview.read_sensitivity(marts, funnel, min_cell),
        top_lists=overview.read_top_lists(marts, min_cell),
        rounding_step=min_cell.step,
    )
