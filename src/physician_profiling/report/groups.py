"""What each group's page may show: GEM's medical groups, and any other TIN where several providers have episodes."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from physician_profiling.database import Marts, Row
from physician_profiling.report.costs import Cost, group_episode_costs, total_costs
from physician_profiling.report.rates import Measures, read_measures
from physician_profiling.report.standing import Standing, quality_standing
from physician_profiling.report.suppression import HIDDEN, Cell, MinCell, unless
from physician_profiling.wording import specialty_name


@dataclass
class Group:
    tin: str
    name: str | None
    size: int | None = None  # None unless GEM counts it as a medical group
    plurality_specialty: str | None = None
    people: dict[str, Any] = field(default_factory=dict)  # by specialty
    costs: list[Cost] = field(default_factory=list)  # by specialty, the scorecard's first
    quality: Standing | None = None
    measures: Measures = field(default_factory=Measures)
    cad: Cost | None = None
    providers_with_episodes: set[str] = field(default_factory=set)
    roster: dict[str, Row] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return self.name or f"Group {self.tin}"

    @property
    def cost(self) -> Cost | None:
        return next(iter(self.costs), None)

    @property
    def why_no_quality(self) -> str:
        """Empty when it has a composite to show, or no patient in any measure."""
        lines = [line for line in self.measures.lines if line.denominator]
        if self.quality or not lines:
            return ""
        if any(line.rate is HIDDEN and line.has_enough_history for line in lines):
            return "Its quality is not rated here, to protect patients. The confidential report has its measures."
        return "Its quality is not rated: none of its measures can be compared with peers."

    @property
    def has_results(self) -> bool:
        return bool(self.costs or self.quality or self.cad)


def read_groups(marts: Marts, min_cell: MinCell) -> dict[str, Group]:
    groups = _with_rosters(marts)
    if marts.has_gem:
        hidden = _add_people(marts, groups, min_cell)
        for tin, measures in read_measures(marts, {(tin, n) for (tin, _), n in hidden.items()}, min_cell).items():
            groups[tin].measures = measures
        for tin, costs in total_costs(marts, hidden, min_cell).items():
            groups[tin].costs = costs
    for row in marts.rows_if_built("gem_group_composites"):
        if not (min_cell.is_small(row.patients) or groups[row.tin].measures.hides_composite):
            groups[row.tin].quality = quality_standing(row)
    with_colleagues = {tin for tin, group in groups.items() if len(group.providers_with_episodes) > 1}
    for tin, cost in group_episode_costs(marts, with_colleagues, min_cell).items():
        if tin in groups:
            groups[tin].cad = cost
    return dict(sorted(groups.items()))


def _with_rosters(marts: Marts) -> dict[str, Group]:
    names, provider_names, specialties = marts.group_names(), marts.provider_names(), marts.specialty_names()
    groups = {
        row.tin: Group(row.tin, names.get(row.tin), row.group_size, row.plurality_specialty)
        for row in marts.rows_if_built("gem_groups", "from gem_groups where is_medical_group")
    }

    def enlist(group: Group, provider_id: str, code: str, counts_as: str | None) -> None:
        name, specialty = provider_names.get(provider_id), specialty_name(code, specialties)
        group.roster.setdefault(provider_id, Row(name=name, specialty=specialty, counts_as=counts_as))

    for row in marts.rows_if_built("gem_group_providers", "from gem_group_providers order by provider_id"):
        enlist(groups[row.tin], row.provider_id, row.specialty_code, row.specialty)
    if marts.has("cad_attributions", "tin"):
        for row in marts.rows(
            "select tin, provider_id, provider_type, count(*) over (partition by tin) as providers "
            "from cad_attributions where tin is not null group by tin, provider_id, provider_type order by all"
        ):
            # A solo practice's results are its physician's, and its TIN may be their Social Security number.
            if row.tin in groups or row.providers > 1:
                group = groups.setdefault(row.tin, Group(row.tin, names.get(row.tin)))
                group.providers_with_episodes.add(row.provider_id)
                enlist(group, row.provider_id, row.provider_type, None)
    return groups


def _add_people(marts: Marts, groups: dict[str, Group], min_cell: MinCell) -> dict[tuple[str, str], int]:
    """Returns the counts that are hidden, by TIN and specialty."""
    counts: dict[str, dict[str, Cell]] = defaultdict(dict)
    for row in marts.rows(
        "select specialty, tin, count(*) as people from gem_attributions "
        "group by specialty, tin order by specialty <> 'primary_care', specialty"
    ):
        counts[row.specialty][row.tin] = (row.people,)
    hidden_counts: dict[tuple[str, str], int] = {}
    for specialty, by_tin in counts.items():
        # A specialty's total can be known from the funnel, or from a finding about tie-breaks.
        hidden = min_cell.in_total(by_tin)
        for tin, (people,) in by_tin.items():
            groups[tin].people[specialty] = unless(tin in hidden, people)
        hidden_counts |= {(tin, specialty): by_tin[tin][0] for tin in hidden}
    return hidden_counts
