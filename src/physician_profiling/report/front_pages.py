"""The pages that only the whole site has: the overview, CAD's own page, and the lists of everyone."""

from collections import Counter
from collections.abc import Collection
from pathlib import Path

from physician_profiling.report import charts, scope
from physician_profiling.report.findings import read_findings
from physician_profiling.report.funnels import gem_funnel
from physician_profiling.report.groups import Group, by_stake
from physician_profiling.report.overview import CadOverview
from physician_profiling.report.pages import Page
from physician_profiling.report.panels import Panel
from physician_profiling.report.peer_plots import Plot
from physician_profiling.report.persistence import read_persistence
from physician_profiling.report.priorities import read_priorities
from physician_profiling.report.scatter import read_scatter
from physician_profiling.report.spending import read_spending
from physician_profiling.report.supplied_list import read_supplied_list
from physician_profiling.report.suppression import HIDDEN, MinCell
from physician_profiling.report.trends import Trends
from physician_profiling.results.marts import Marts


def overview_page(
    marts: Marts, min_cell: MinCell, groups: dict[str, Group], trends: Trends, cad: CadOverview | None
) -> Page:
    gem = gem_funnel(marts, min_cell) if marts.has_gem else None
    supplied = read_supplied_list(marts, gem, min_cell) if gem else None
    # The list's rows, less its patients who are attributed, may be those who are left out.
    hidden_tables = ["attribution"] if supplied and supplied.left_out_total is HIDDEN else []
    cohort_counts = []
    if gem:
        cohort_counts += gem.counts
    if cad:
        cohort_counts += cad.funnel.counts
    data = {
        "spending": read_spending(marts, min_cell),
        "priorities": read_priorities(groups.values()),
        "gem_funnel": gem,
        "cad": cad,
        "groups": len(groups),
        "scatter": read_scatter(groups.values()),
        "persistence": read_persistence(groups, trends),
        "supplied": supplied,
        "input": read_findings(marts, min_cell, cohort_counts, hidden_tables),
    }
    return Page(scope.HOME, "overview.html", data)


def cad_page(cad: CadOverview, groups: Collection[Group], plots: list[Plot], folder: Path) -> Page:
    if cad.charted_costs:
        charts.cost_bars(folder / "charts/costs.svg", cad.charted_costs)
    if cad.risk and cad.risk.deciles:
        charts.calibration_plot(folder / "charts/calibration.svg", cad.risk.deciles)
    verdicts = Counter(group.cad.standing.conclusion for group in groups if group.cad)
    return Page("cad.html", "cad.html", {"cad": cad, "peer_plots": plots, "group_cad_verdicts": verdicts})


def list_of_groups(groups: Collection[Group]) -> Page:
    return Page("groups.html", "groups.html", {"groups": by_stake(groups)})


def list_of_clinicians(panels: Collection[Panel]) -> Page:
    shown = by_stake(panel for panel in panels if panel.has_figures)
    return Page("clinicians.html", "clinicians.html", {"panels": shown, "left_out": len(panels) - len(shown)})
