"""What may be shown of each clinician's panel (rule S2).

A group's patients in a specialty are its panels and those with no clinician. So the group's figure, less those that
its panels show, is the sum of the rest, and that must be about enough people too.

A panel with few patients is left out. A panel's count is hidden whenever its group's count is. Of its quality, only the
composite's gap and verdict are shown, unless nothing is hidden. They are left out whenever the group's composite is.
They are also left out by the rule in `rate_disclosure`, if the panel has one measure or is nearly all of its group.
"""

from collections import Counter, defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from typing import ClassVar

from physician_profiling.report.costs import patient_cost, with_count_hidden
from physician_profiling.report.drivers import Drivers
from physician_profiling.report.groups import Group
from physician_profiling.report.rates import measures_of
from physician_profiling.report.standing import Standing, standing_of
from physician_profiling.report.suppression import HIDDEN, Cell, Count, MinCell, unless
from physician_profiling.results import gem_clinicians
from physician_profiling.results.gem_clinicians import PanelSize
from physician_profiling.results.marts import Marts

# No panel's key is empty, so this can stand for the patients who have no clinician.
NO_CLINICIAN = ""


@dataclass(kw_only=True)
class Panel(Group):
    """It has the results that a group has in one specialty. Its name is the clinician's."""

    noun: ClassVar[str] = "panel"
    whose: ClassVar[str] = "the panel's"

    provider_id: str
    specialty: str
    patients: Count
    group: Group
    hides_quality: bool = False

    @property
    def title(self) -> str:
        return self.name or f"Provider {self.provider_id}"

    @property
    def has_figures(self) -> bool:
        return self.has_results or any(line.is_worth_a_line for line in self.measures.lines)

    @property
    def why_no_quality(self) -> str:
        if self.hides_quality:
            return "The panel's quality is not rated here, to protect patients. The confidential report has it."
        if self.quality or not any(line.denominator for line in self.measures.lines):
            return ""
        return "The panel's quality is not rated: none of its measures can be compared with peers."


def read_panels(marts: Marts, groups: dict[str, Group], min_cell: MinCell) -> list[Panel]:
    """In the order of `groups`, and within a group primary care first."""
    sizes, names = gem_clinicians.panels(marts), marts.provider_names()
    hidden = _hidden_counts(sizes, groups, min_cell)
    place_of = {tin: place for place, tin in enumerate(groups)}
    panels = {
        size.key: Panel(
            size.tin,
            names.get(size.provider_id),
            provider_id=size.provider_id,
            specialty=size.specialty,
            patients=unless(size.key in hidden, size.patients),
            group=groups[size.tin],
        )
        for size in sorted(sizes, key=lambda size: place_of[size.tin])
    }
    for row in gem_clinicians.costs(marts):
        if not min_cell.is_small(row.patients):
            cost = patient_cost(marts, row, Drivers())
            panels[row.tin].costs = [with_count_hidden(cost, HIDDEN) if row.tin in hidden else cost]
    _add_quality(marts, panels, _nearly_whole_groups(sizes, min_cell), min_cell)
    return list(panels.values())


def _hidden_counts(sizes: Collection[PanelSize], groups: dict[str, Group], min_cell: MinCell) -> set[str]:
    by_group: dict[tuple[str, str], dict[str, Cell]] = defaultdict(dict)
    for size in sizes:
        by_group[size.tin, size.specialty][size.key] = (size.patients,)
    hidden: set[str] = set()
    for (tin, specialty), cells in by_group.items():
        total = groups[tin].people[specialty]
        if not isinstance(total, int):
            # The panels would add up to the count that their group hides.
            hidden.update(cells)
        elif rest := total - sum(patients for (patients,) in cells.values()):
            hidden |= min_cell.in_total(cells | {NO_CLINICIAN: (rest,)}, already=[NO_CLINICIAN])
        else:
            hidden |= min_cell.in_total(cells)
    return hidden


def _nearly_whole_groups(sizes: Collection[PanelSize], min_cell: MinCell) -> set[str]:
    """The panels whose counts a reader can take from their group's page, since its other panels have few patients."""
    totals: Counter[str] = Counter()
    for size in sizes:
        totals[size.tin] += size.patients
    return {size.key for size in sizes if totals[size.tin] - size.patients < min_cell.size}


def _add_quality(marts: Marts, panels: dict[str, Panel], nearly_whole: Collection[str], min_cell: MinCell) -> None:
    """A panel's rates are shown only where nothing is hidden: taken from its group's, most would leave few people."""
    rates, composites = gem_clinicians.rates(marts), gem_clinicians.composites(marts)
    measures = measures_of(marts, [(row.tin, row.measure_id) for row in rates], rates, composites, (), min_cell)
    if min_cell.size <= 1:
        for key, own in measures.items():
            panels[key].measures = own
        for row in composites:
            panels[row.tin].quality = standing_of(row)
        return

    measures_rated = Counter(rate.tin for rate in rates if rate.peers is not None)
    for row in composites:
        panel = panels[row.tin]
        # With its rates unknown, a composite of several measures singles out no count.
        is_open_to_arithmetic = row.tin in nearly_whole or measures_rated[row.tin] == 1
        would_reveal = is_open_to_arithmetic and measures[row.tin].hides_composite
        # A group's panels, taken together, would stand in for a composite that it leaves out.
        panel.hides_quality = would_reveal or min_cell.is_small(row.patients) or panel.group.quality is None
        if not panel.hides_quality:
            standing = standing_of(row)
            panel.quality = Standing(standing.conclusion, standing.gap)
