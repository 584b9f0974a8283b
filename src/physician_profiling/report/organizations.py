"""What each organization's page may show (rule P5).

An organization's figure, less those that its groups show, is the sum of those that they hide. The total of everyone,
less the organizations', is the sum of the other hidden ones. Where either sum would tell, the organization's figure is
hidden too. When its number of patients is hidden, its dollars are rounded and its categories are left out.

Its page has no list of services, earlier rates or parts of a change, because the marts have those only for groups.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import ClassVar

from physician_profiling.report.costs import organization_episode_costs, patient_cost, with_count_hidden
from physician_profiling.report.drivers import Drivers, drivers_of_one
from physician_profiling.report.groups import Group, by_stake, people_close_to_all
from physician_profiling.report.rate_disclosure import members_composite_would_show
from physician_profiling.report.rates import Measure, Measures, measures_of
from physician_profiling.report.standing import standing_of
from physician_profiling.report.suppression import HIDDEN, Cell, MinCell, unless
from physician_profiling.results import gem_attribution, gem_costs, gem_quality, organizations
from physician_profiling.results.costs import Driver
from physician_profiling.results.gem_quality import GroupRate
from physician_profiling.results.marts import Marts

PRIMARY_CARE = "primary_care"


@dataclass
class Organization(Group):
    """It has the results that a group has. Its name stands where a group has its TIN."""

    noun: ClassVar[str] = "organization"

    members: list[Group] = field(default_factory=list)
    other_tins: int = 0  # those with no page


def read_organizations(marts: Marts, groups: dict[str, Group], min_cell: MinCell) -> dict[str, Organization]:
    """By name."""
    found = {}
    for name, tins in organizations.members(marts).items():
        members = by_stake(group for group in groups.values() if group.organization == name)
        found[name] = Organization(name, name, members=members, other_tins=len(tins) - len(members))
    if not found:
        return {}
    if marts.has_gem:
        hidden_counts = _add_costs(marts, found, groups, min_cell)
        _add_quality(marts, found, groups, hidden_counts, min_cell)
    for name, cost in organization_episode_costs(marts, min_cell).items():
        found[name].cad = cost
    return found


def _to_hide(hidden: Iterable[tuple[str | None, Cell]], min_cell: MinCell) -> set[str]:
    """The organizations whose total would tell, given each cell that is hidden and the organization it is in."""
    pools: dict[str, list[Cell]] = defaultdict(list)
    outside: list[Cell] = []
    for organization, cell in hidden:
        if any(cell):
            (outside if organization is None else pools[organization]).append(cell)
    return min_cell.in_unions(pools, outside)


def _add_costs(
    marts: Marts, found: dict[str, Organization], groups: dict[str, Group], min_cell: MinCell
) -> set[tuple[str, int]]:
    """Returns the counts of patients that are hidden, each with its organization."""
    counts = {row.tin: row.people for row in gem_attribution.patient_counts(marts) if row.specialty == PRIMARY_CARE}
    hidden_cells: list[tuple[str | None, Cell]] = [
        (groups[tin].organization, (people,))
        for tin, people in counts.items()
        if groups[tin].people[PRIMARY_CARE] is HIDDEN
    ]
    hidden_cells.append((None, (people_close_to_all(marts, sum(counts.values()), min_cell),)))
    hidden = _to_hide(hidden_cells, min_cell)

    hidden_counts = set()
    for name, organization in found.items():
        if people := sum(counts.get(member.tin, 0) for member in organization.members):
            is_hidden = name in hidden or min_cell.is_small(people)
            organization.people[PRIMARY_CARE] = unless(is_hidden, people)
            hidden_counts |= {(name, people)} if is_hidden else set()

    drivers = _drivers(marts, groups, min_cell)
    for row in organizations.costs(marts):
        if min_cell.is_small(row.patients):
            continue
        if (row.tin, row.patients) in hidden_counts:
            cost = with_count_hidden(patient_cost(marts, row, Drivers()), HIDDEN)
        else:
            cost = patient_cost(marts, row, drivers.get(row.tin, Drivers()))
        found[row.tin].costs = [cost]
    return hidden_counts


def _drivers(marts: Marts, groups: dict[str, Group], min_cell: MinCell) -> dict[str, Drivers]:
    by_subject = {gem_costs.subject(tin, PRIMARY_CARE): group for tin, group in groups.items()}
    of_groups = [row for row in gem_costs.drivers(marts) if row.subject in by_subject]
    # Groups that have no peers show no category at all, which leaves nothing to subtract.
    if all(row.peers is None for row in of_groups):
        of_groups = []
    hidden_cells: dict[str, list[tuple[str | None, Cell]]] = defaultdict(list)
    for row in of_groups:
        group = by_subject[row.subject]
        cost = group.cost_in(PRIMARY_CARE)
        if not (cost and (cost.drivers.category(row.driver) or row.driver in cost.drivers.uses)):
            hidden_cells[row.driver].append((group.organization, (row.with_any,)))
    hidden = {driver: _to_hide(cells, min_cell) for driver, cells in hidden_cells.items()}

    by_name: dict[str, list[Driver]] = defaultdict(list)
    for row in organizations.drivers(marts):
        by_name[row.subject].append(row)
    return {
        name: drivers_of_one(rows, {driver for driver, names in hidden.items() if name in names}, min_cell)
        for name, rows in by_name.items()
    }


def _add_quality(
    marts: Marts,
    found: dict[str, Organization],
    groups: dict[str, Group],
    hidden_counts: set[tuple[str, int]],
    min_cell: MinCell,
) -> None:
    rows, composites = organizations.rates(marts), organizations.composites(marts)
    hidden_rates = _rates_to_hide(rows, gem_quality.group_rates(marts), groups, min_cell)
    keys = [(row.tin, row.measure_id) for row in rows]
    measures = measures_of(marts, keys, rows, composites, hidden_counts, min_cell, hidden_rates)
    with_composite = {row.tin for row in gem_quality.composites(marts)}
    for name, organization in found.items():
        organization.measures = measures.get(name, Measures())
    for row in composites:
        organization = found[row.tin]
        is_hidden = [member.quality is None for member in organization.members if member.tin in with_composite]
        organization.measures.hides_composite |= members_composite_would_show(row.patients, is_hidden)
        if not (min_cell.is_small(row.patients) or organization.measures.hides_composite):
            organization.quality = standing_of(row)


def _rates_to_hide(
    rows: Iterable[GroupRate], of_groups: Iterable[GroupRate], groups: Mapping[str, Group], min_cell: MinCell
) -> set[tuple[str, int]]:
    """By organization and measure."""
    lines = {(tin, line.measure_id): line for tin, group in groups.items() for line in group.measures.lines}
    hidden_cells: dict[int, list[tuple[str | None, Cell]]] = defaultdict(list)
    members_lines: dict[tuple[str | None, int], list[Measure]] = defaultdict(list)
    for row in of_groups:
        line, organization = lines[row.tin, row.measure_id], groups[row.tin].organization
        members_lines[organization, row.measure_id].append(line)
        if line.numerator is HIDDEN:
            hidden_cells[row.measure_id].append((organization, (row.numerator, row.denominator - row.numerator)))
    hidden = {(name, measure_id) for measure_id, cells in hidden_cells.items() for name in _to_hide(cells, min_cell)}
    for row in rows:
        if _leaves_small_remainder(row, members_lines[row.tin, row.measure_id], min_cell):
            hidden.add((row.tin, row.measure_id))
    return hidden


def _leaves_small_remainder(row: GroupRate, members: list[Measure], min_cell: MinCell) -> bool:
    """A patient of two of its groups counts once in an organization, so the remainder is not just the hidden cells."""
    met, missed, eligible = row.numerator, row.denominator - row.numerator, row.denominator
    met_by_attribution = row.people_met_by_attribution - sum(line.met_by_attribution for line in members)
    for line in members:
        if isinstance(line.denominator, int):
            eligible -= line.denominator
            if isinstance(line.numerator, int):
                met -= line.numerator
                missed -= line.denominator - line.numerator
    has_counts_to_subtract = any(isinstance(line.numerator, int) for line in members)
    return min_cell.is_small(eligible) or (
        has_counts_to_subtract and min_cell.is_small(met, missed, met_by_attribution)
    )
