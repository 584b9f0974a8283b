"""Why a cost differs from peers': what may be shown of its categories, utilization and services.

A figure is left out when few patients are behind it, or when it would reveal another such figure by subtraction.
Hidden categories are combined with a larger one, and the page still names the category that differs most. A service is
listed only if enough of the subject's patients had it, and if it leaves no small remainder among the peers. The list
has up to four everyday services, and up to three stays or drugs.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace

from physician_profiling.report.suppression import Cell, HiddenInTree, MinCell
from physician_profiling.results.costs import Driver, ServiceDifference
from physician_profiling.titles import service_title

REPEATS = "repeat_revascularization"
USES = ("admissions", "emergency_visits", "post_acute_days", REPEATS)
# Listed apart, since a few stays would otherwise crowd out the care that a practice orders daily.
EVERYDAY_SERVICES, OTHER_SERVICES = 4, 3


@dataclass(frozen=True)
class Bar:
    names: tuple[str, ...]  # several, when categories are shown only together
    own: float
    peers: float
    cases_with_any: int | None = None

    @property
    def difference(self) -> float:
        return self.own - self.peers

    @property
    def printed_difference(self) -> int:
        """Between the whole dollars that are printed, so that a line adds up."""
        return round(self.own) - round(self.peers)


@dataclass(frozen=True)
class AdmissionSplit:
    """The difference in inpatient cost, as two parts in whole dollars that add up to it."""

    admissions: Bar  # for each episode or patient
    cost: Bar  # of each admission
    from_admissions: int
    from_cost: int


@dataclass
class Drivers:
    costs: list[Bar] = field(default_factory=list)
    uses: dict[str, Bar] = field(default_factory=dict)
    uses_left_out: list[str] = field(default_factory=list)
    services: list[Bar] = field(default_factory=list)
    # By category, shown or not. Pages may name the largest, and never give these figures.
    differences: dict[str, float] = field(default_factory=dict)
    has_peers: bool = True  # without them, every bar has zero for the peers

    @property
    def largest_cost(self) -> float:
        """The cost bars share a scale, which this fills."""
        return max(max(bar.own, bar.peers) for bar in self.costs)

    def category(self, name: str) -> Bar | None:
        """None unless it is shown on its own."""
        return next((bar for bar in self.costs if bar.names == (name,)), None)

    @property
    def admission_split(self) -> AdmissionSplit | None:
        """The extra admissions are taken at the peers' cost per admission, and the rest is the difference in that."""
        inpatient, admissions = self.category("inpatient_facility"), self.uses.get("admissions")
        if inpatient is None or admissions is None or not (admissions.own and admissions.peers):
            return None
        cost = Bar(("cost_per_admission",), inpatient.own / admissions.own, inpatient.peers / admissions.peers)
        from_admissions = round(admissions.difference * cost.peers)
        return AdmissionSplit(admissions, cost, from_admissions, inpatient.printed_difference - from_admissions)


@dataclass(frozen=True)
class _Comparison:
    """A driver that has peers to compare with."""

    driver: str
    own: float
    peers: float
    with_any: int
    peers_with_any: int
    is_hidden: bool


def read_drivers(
    rows: Iterable[Driver],
    services: Iterable[ServiceDifference],
    hidden: HiddenInTree,
    min_cell: MinCell,
    hidden_repeats: HiddenInTree | None = None,
) -> dict[str, Drivers]:
    """By subject."""
    by_driver: dict[str, list[Driver]] = defaultdict(list)
    for row in rows:
        by_driver[row.driver].append(row)
    by_subject: dict[str, list[_Comparison]] = defaultdict(list)
    for driver, group in by_driver.items():
        start = hidden_repeats if hidden_repeats and driver == REPEATS else hidden
        cells = {row.subject: _cell(row) for row in group}
        tree = min_cell.in_tree(cells, {row.subject: row.peer_group for row in group}, start)
        for row in group:
            if row.peers is not None and row.subject not in hidden.providers:
                is_hidden = row.subject in tree.providers or row.peer_group in tree.specialties
                comparison = _Comparison(driver, row.own, row.peers, row.with_any, row.peers_with_any, is_hidden)
                by_subject[row.subject].append(comparison)

    drivers = {subject: _drivers(own, min_cell) for subject, own in by_subject.items()}
    _add_services(drivers, services, min_cell)
    return drivers


def drivers_of_one(rows: Collection[Driver], hidden: Collection[str], min_cell: MinCell) -> Drivers:
    """For a subject that may have no peers, and whose `hidden` drivers were decided elsewhere."""
    has_peers = any(row.peers is not None for row in rows)
    comparisons = []
    for row in rows:
        if row.peers is not None or not has_peers:
            peers_with_any = row.peers_with_any if has_peers else 0
            is_hidden = row.driver in hidden or min_cell.is_small(row.with_any, peers_with_any)
            peers = row.peers or 0
            comparisons.append(_Comparison(row.driver, row.own, peers, row.with_any, peers_with_any, is_hidden))
    return replace(_drivers(comparisons, min_cell), has_peers=has_peers)


def _cell(row: Driver) -> Cell:
    """Repeats are shown as a share of the episodes, which also tells how many had none."""
    if row.driver == REPEATS and row.episodes is not None:
        return (row.with_any, row.episodes - row.with_any)
    return (row.with_any,)


def _drivers(rows: list[_Comparison], min_cell: MinCell) -> Drivers:
    costs = [row for row in rows if row.driver not in USES and (row.own or row.peers)]
    uses = sorted((row for row in rows if row.driver in USES), key=lambda row: USES.index(row.driver))
    return Drivers(
        costs=_cost_bars(costs, min_cell),
        uses={row.driver: _bar(row) for row in uses if not row.is_hidden},
        uses_left_out=[row.driver for row in uses if row.is_hidden],
        differences={row.driver: row.own - row.peers for row in costs},
    )


def _bar(row: _Comparison) -> Bar:
    return Bar((row.driver,), row.own, row.peers, row.with_any)


def _cost_bars(rows: list[_Comparison], min_cell: MinCell) -> list[Bar]:
    """The hidden categories are shown as one, since the total gives their sum away. The cheapest others cover them."""
    shown = sorted((row for row in rows if not row.is_hidden), key=lambda row: (-row.own - row.peers, row.driver))
    pooled = [row for row in rows if row.is_hidden]

    def tells(counts: list[int]) -> bool:
        return sum(map(bool, counts)) == 1 or min_cell.is_small(max(counts, default=0))

    while tells([row.with_any for row in pooled]) or tells([row.peers_with_any for row in pooled]):
        if not shown:
            return []
        pooled.append(shown.pop())
    bars = [_bar(row) for row in shown]
    if pooled and shown:
        # In order of the peers' cost, which tells nothing of this subject's patients.
        pooled.sort(key=lambda row: (-row.peers, row.driver))
        own, peers = sum(row.own for row in pooled), sum(row.peers for row in pooled)
        bars.append(Bar(tuple(row.driver for row in pooled), own, peers))
    return sorted(bars, key=lambda bar: (-bar.own - bar.peers, bar.names))


def _add_services(drivers: Mapping[str, Drivers], rows: Iterable[ServiceDifference], min_cell: MinCell) -> None:
    by_service: dict[tuple[str, str, str], dict[str, ServiceDifference]] = defaultdict(dict)
    for row in rows:
        # A service that nobody had goes with those that few had. Alone, it would make every list look thrifty.
        if row.subject in drivers and not min_cell.is_small(max(row.with_any, 1), row.peers_with_any):
            by_service[row.peer_group, row.code_system, row.code][row.subject] = row
    by_kind: dict[tuple[str, bool], list[Bar]] = defaultdict(list)
    for (_, code_system, code), listed in by_service.items():
        # Any one page gives the peer group's total, so those who do not list the service must not be few.
        anyone = next(iter(listed.values()))
        in_peer_group = anyone.with_any + anyone.peers_with_any
        unlisted = in_peer_group - sum(row.with_any for row in listed.values())
        if min_cell.is_small(unlisted):
            smallest = min(listed, key=lambda subject: (listed[subject].with_any, subject))
            del listed[smallest]
        names = (service_title(code_system, code),)
        for subject, row in listed.items():
            if round(row.own) != round(row.peers):
                by_kind[subject, code_system == "betos"].append(Bar(names, row.own, row.peers))
    for (subject, is_everyday), bars in by_kind.items():
        shown = _largest_first(bars)[: EVERYDAY_SERVICES if is_everyday else OTHER_SERVICES]
        drivers[subject].services = _largest_first(drivers[subject].services + shown)


def _largest_first(bars: list[Bar]) -> list[Bar]:
    return sorted(bars, key=lambda bar: (-abs(bar.difference), bar.names))
