"""Writes the pages, charts and assets to a folder."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from importlib import resources
from pathlib import Path
from typing import Any

from tqdm import tqdm

from physician_profiling.database import Marts, Row
from physician_profiling.output_folder import replacing
from physician_profiling.report import charts, overview
from physician_profiling.report.funnels import cad_funnel, gem_funnel
from physician_profiling.report.groups import read_groups
from physician_profiling.report.providers import Provider, read_providers
from physician_profiling.report.quality import read_quality
from physician_profiling.report.rendering import RELIABLE, environment, file_stem
from physician_profiling.report.suppression import HIDDEN, MinCell
from physician_profiling.wording import counted


@dataclass(frozen=True)
class Site:
    providers: int
    hidden_providers: int
    groups: int


def write_site(marts: Marts, out: Path, min_cell_size: int) -> Site:
    min_cell = MinCell(min_cell_size)
    engine = environment(
        min_cell=min_cell.size,
        parameters=marts.parameters,
        has_gem=marts.has_gem,
        has_cad=marts.has_cad,
        run_warning=marts.warning,
    )
    with replacing(out, "report") as folder:
        for name in ("assets", "charts", "providers", "groups"):
            (folder / name).mkdir()
        for asset in (resources.files("physician_profiling.report") / "assets").iterdir():
            (folder / "assets" / asset.name).write_bytes(asset.read_bytes())

        providers = read_providers(marts, min_cell) if marts.has_cad else []
        groups = read_groups(marts, min_cell) if marts.has_gem else []
        plots, places = _draw_funnel_plots(providers, folder)
        by_id = {provider.provider_id: provider for provider in providers}
        tins = defaultdict(list)
        for group in groups:
            for member in group.roster:
                tins[member.provider_id].append(group.tin)

        gem = Row(funnel=gem_funnel(marts, min_cell), groups=len(groups)) if marts.has_gem else None
        cad = _cad_overview(marts, min_cell, providers, plots, folder) if marts.has_cad else None
        cohort_counts = [count for method in (gem, cad) if method for count in method.funnel.counts]
        quality = read_quality(marts, min_cell, cohort_counts)

        pages: list[tuple[str, str, dict[str, Any]]] = [
            ("index.html", "overview.html", {"gem": gem, "cad": cad, "quality": quality})
        ]
        if marts.has_cad:
            pages.append(("providers.html", "providers.html", {"providers": providers, "tins": tins}))
        if marts.has_gem:
            pages.append(("groups.html", "groups.html", {"groups": groups}))
        for provider_id, provider in by_id.items():
            data = {"provider": provider, "place": places.get(provider_id), "tins": tins[provider_id]}
            pages.append((f"providers/{file_stem(provider_id)}.html", "provider.html", data))
        for group in groups:
            pages.append((f"groups/{file_stem(group.tin)}.html", "group.html", {"group": group, "providers": by_id}))

        for path, template, data in tqdm(pages, unit=" pages", delay=3, mininterval=1):
            html = engine.get_template(template).render(data, root="../" * path.count("/"))
            (folder / path).write_text(html, encoding="utf-8", newline="\n")
    return Site(len(providers), sum(provider.is_hidden for provider in providers), len(groups))


def _draw_funnel_plots(providers: list[Provider], folder: Path) -> tuple[list[Row], dict[str, Row]]:
    """One plot for each specialty, the largest first, and each provider's place on theirs."""
    by_specialty = defaultdict(list)
    for provider in providers:
        if provider.rating and provider.rating.observed_to_expected is not None:
            by_specialty[provider.specialty_code].append(provider)
    plots, places = [], {}
    largest_first = sorted(by_specialty.items(), key=lambda item: (-len(item[1]), item[0]))
    for code, members in tqdm(largest_first, unit=" charts", delay=3, mininterval=1):
        path = f"charts/funnel-{file_stem(code)}.svg"
        points = charts.funnel_plot(folder / path, [(m.episodes, m.rating) for m in members if m.rating])
        plots.append(Row(path=path, title=f"{members[0].specialty}, {counted(len(members), 'provider')}"))
        for member, (x, y) in zip(members, points, strict=True):
            places[member.provider_id] = Row(path=path, x=x, y=y)
    return plots, places


def _cad_overview(marts: Marts, min_cell: MinCell, providers: list[Provider], plots: list[Row], folder: Path) -> Row:
    funnel = cad_funnel(marts, min_cell)
    costs, risk = overview.read_costs(marts, min_cell), overview.read_risk(marts, min_cell)
    means = {line.category: line.mean for line in costs.categories if line.mean is not HIDDEN} if costs else {}
    if means:
        charts.cost_bars(folder / "charts/costs.svg", means)
    if risk and risk.deciles:
        charts.calibration_plot(folder / "charts/calibration.svg", risk.deciles)
    # Hidden providers stay out of these tallies, which would otherwise say on which side of cad_min_episodes they are.
    ratings = [provider.rating for provider in providers if provider.rating]
    reliabilities = [rating.reliability for rating in ratings if rating.reliability is not None]
    return Row(
        funnel=funnel,
        costs=costs,
        has_cost_chart=bool(means),
        risk=risk,
        plots=plots,
        providers=len(providers),
        hidden_providers=len(providers) - len(ratings),
        verdicts=Counter(provider.verdict for provider in providers),
        estimated=len(reliabilities),
        reliable=sum(value >= RELIABLE for value in reliabilities),
        sensitivity=overview.read_sensitivity(marts, funnel, min_cell),
        top_lists=overview.read_top_lists(marts, min_cell),
        rounding_step=overview.rounding_step(min_cell),
    )
