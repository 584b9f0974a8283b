"""What each group's page may show: GEM's medical groups, and any other TIN where several providers have episodes.

A group's number of patients is protected across the groups of its specialty. If the groups' sum falls short of a total
in the funnel by only a few people, those few are protected with them.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import ClassVar, TypeVar

from physician_profiling.report.costs import Cost, group_episode_costs, total_costs
from physician_profiling.report.funnels import gem_funnel
from physician_profiling.report.rates import Measures, read_measures
from physician_profiling.report.standing import Standing, standing_of
from physician_profiling.report.suppression import HIDDEN, Cell, Count, MinCell, unless
from physician_profiling.results import cad_attribution, gem_attribution, gem_groups, gem_quality, organizations
from physician_profiling.results.marts import Marts
from physician_profiling.wording import specialty_name

# No TIN is empty, so this can stand for the people who have none.
NO_GROUP = ""


@dataclass(frozen=True)
class RosterLine:
    name: str | None
    specialty: str
    counts_as: str | None  # the specialty that GEM counts their visits in


@dataclass
class Group:
    noun: ClassVar[str] = "group"
    whose: ClassVar[str] = "its"

    tin: str
    name: str | None
    size: int | None = None  # None unless GEM counts it as a medical group
    plurality_specialty: str | None = None
    people: dict[str, Count] = field(default_factory=dict)  # by specialty
    costs: list[Cost] = field(default_factory=list)  # by specialty, the scorecard's first
    quality: Standing | None = None
    measures: Measures = field(default_factory=Measures)
    cad: Cost | None = None
    providers_with_episodes: set[str] = field(default_factory=set)
    roster: dict[str, RosterLine] = field(default_factory=dict)
    organization: str | None = None
    shows_tin: bool = True  # when it does not, it has a name
    is_clinic: bool = False  # a rural health clinic or a health center
    is_facility_id: bool = False  # the clinic has no TIN, so `tin` is its facility id

    @property
    def title(self) -> str:
        return self.name or f"{'Clinic' if self.is_facility_id else 'Group'} {self.tin}"

    @property
    def cost(self) -> Cost | None:
        return next(iter(self.costs), None)

    def cost_in(self, specialty: str) -> Cost | None:
        return next((cost for cost in self.costs if cost.specialty == specialty), None)

    @property
    def why_no_quality(self) -> str:
        """Empty when it has a composite to show, or no patient in any measure."""
        lines = [line for line in self.measures.lines if line.denominator]
        if self.quality or not lines:
            return ""
        if any(line.rate is HIDDEN and line.has_enough_history for line in lines):
            return (
                "Its overall quality is not rated here, to protect patients. The confidential report has the results."
            )
        return "Its quality is not rated: none of its measures can be compared with peers."

    @property
    def has_results(self) -> bool:
        return bool(self.costs or self.quality or self.cad)


Subject = TypeVar("Subject", bound=Group)


def by_stake(subjects: Iterable[Subject]) -> list[Subject]:
    """Rule R8: most dollars at stake first. Those that show none follow as they came, so their place tells nothing."""

    def place(subject: Subject) -> tuple[bool, bool, float]:
        stake = subject.cost.stake if subject.cost else None
        return not subject.has_results, stake is None, -stake.dollars if stake else 0

    return sorted(subjects, key=place)


def read_groups(marts: Marts, min_cell: MinCell) -> dict[str, Group]:
    groups = _with_rosters(marts)
    hidden = _add_people(marts, groups, min_cell)
    # A denominator that equals a hidden count of its group's patients would give that away.
    hidden_denominators = {(tin, people) for (tin, _), people in hidden.items()}
    for tin, measures in read_measures(marts, hidden_denominators, min_cell).items():
        groups[tin].measures = measures
    for tin, costs in total_costs(marts, hidden, min_cell).items():
        groups[tin].costs = costs
    for row in gem_quality.composites(marts):
        if not (min_cell.is_small(row.patients) or groups[row.tin].measures.hides_composite):
            groups[row.tin].quality = standing_of(row)
    with_colleagues = {tin for tin, group in groups.items() if len(group.providers_with_episodes) > 1}
    for tin, cost in group_episode_costs(marts, with_colleagues, min_cell).items():
        if tin in groups:
            groups[tin].cad = cost
    for organization, tins in organizations.members(marts).items():
        for tin in groups.keys() & tins:
            groups[tin].organization = organization
    return dict(sorted(groups.items()))


def _with_rosters(marts: Marts) -> dict[str, Group]:
    names, provider_names, specialties = marts.group_names(), marts.provider_names(), marts.specialty_names()
    groups = {}
    for row in gem_groups.medical_groups(marts):
        group = Group(row.tin, names.get(row.tin), row.group_size, row.plurality_specialty)
        group.is_clinic, group.is_facility_id = row.clinic_line_count > 0, row.is_facility_id
        groups[row.tin] = group

    def enlist(group: Group, provider_id: str, code: str | None, counts_as: str | None) -> None:
        name, specialty = provider_names.get(provider_id), specialty_name(code, specialties)
        group.roster.setdefault(provider_id, RosterLine(name, specialty, counts_as))

    for member in gem_groups.members(marts):
        enlist(groups[member.tin], member.provider_id, member.specialty_code, member.specialty)
    with_episodes = cad_attribution.tin_providers(marts)
    provider_counts = Counter(row.tin for row in with_episodes)
    for billed in with_episodes:
        # A solo practice's results are its physician's, and its TIN may be their Social Security number.
        if billed.tin in groups or provider_counts[billed.tin] > 1:
            group = groups.setdefault(billed.tin, Group(billed.tin, names.get(billed.tin)))
            group.providers_with_episodes.add(billed.provider_id)
            enlist(group, billed.provider_id, billed.provider_type, None)
    return groups


def _add_people(marts: Marts, groups: dict[str, Group], min_cell: MinCell) -> dict[tuple[str, str], int]:
    """Returns the counts that are hidden, by TIN and specialty."""
    counts: dict[str, dict[str, Cell]] = defaultdict(dict)
    for row in gem_attribution.patient_counts(marts):
        counts[row.specialty][row.tin] = (row.people,)
    hidden_counts: dict[tuple[str, str], int] = {}
    for specialty, by_tin in counts.items():
        # A specialty's total can be known from the funnel, or from a finding about tie-breaks.
        rest = people_close_to_all(marts, sum(people for (people,) in by_tin.values()), min_cell)
        hidden = min_cell.in_total(by_tin | {NO_GROUP: (rest,)}) - {NO_GROUP}
        for tin, (people,) in by_tin.items():
            groups[tin].people[specialty] = unless(tin in hidden, people)
        hidden_counts |= {(tin, specialty): by_tin[tin][0] for tin in hidden}
    return hidden_counts


def people_close_to_all(marts: Marts, patients: int, min_cell: MinCell) -> int:
    """The few by whom a specialty's patients fall short of a total in the funnel, or else zero.

    A supplied list often names nearly everyone, and then the sum of the groups' patients would give those few away.
    """
    remainders = [total - patients for total in gem_funnel(marts, min_cell).counts]
    return next((remainder for remainder in remainders if min_cell.is_small(remainder)), 0)
