"""Decides how much of each group's rate the public report shows, and which figures made from a hidden one must go.

- A rate is hidden when few patients met the measure or few missed it. If the denominator is at least twice the minimum
  cell size, the rate is given as a range, such as "77% or more". Its gap, verdict, peers' rate and patients short are
  hidden with it. It is part of the other groups' peer rates, so it is also protected across the measure's groups.
- A denominator is hidden when it is small, or close to the number of attributed patients.
- The quality composite is left out when subtracting the rates that are shown would leave fewer than three possible
  counts for a hidden rate. That mostly happens to a small specialist group with one measure.
- A hidden rate is named as the measure to work on first only if that leaves three possible counts. Otherwise the page
  names the first of the rates that are shown.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from enum import Enum, auto

from physician_profiling.report.suppression import Cell, MinCell
from physician_profiling.results.gem_history import PeriodRate
from physician_profiling.results.gem_quality import GroupRate

# A figure that rests on a hidden count may stand when it leaves this many answers open.
CROWD = 3
# With this many measures expected to be met, a whole percent of a composite is more than one patient.
EXPECTED_IN_LARGE_COMPOSITE = 100


class Shown(Enum):
    IN_FULL = auto()
    FEW_MET = auto()  # the denominator, and a range for the rate
    FEW_MISSED = auto()
    BY_NAME = auto()  # no figure at all


@dataclass
class Rate:
    met: int
    eligible: int
    met_by_attribution: int
    peer_rate: float | None  # None unless it is rated, and so in the composite and in the other groups' benchmark
    patients_short: int | None
    hides_denominator: bool
    shown: Shown = Shown.IN_FULL

    def hide(self) -> None:
        self.hides_denominator, self.shown = True, Shown.BY_NAME

    def shown_if(self, met: int, min_cell: MinCell) -> Shown:
        """How it would be shown if that many had met it."""
        missed = self.eligible - met
        if self.hides_denominator:
            return Shown.BY_NAME
        if not min_cell.is_small(met, missed):
            return Shown.IN_FULL
        # With this many, only one side can be small, and naming it leaves all of that side's counts possible.
        if self.eligible < 2 * min_cell.size:
            return Shown.BY_NAME
        return Shown.FEW_MET if min_cell.is_small(met) else Shown.FEW_MISSED

    def could_be(self, met: int, min_cell: MinCell) -> bool:
        """Whether the page would look the same if that many had met it."""
        return 0 <= met <= self.eligible and self.shown_if(met, min_cell) is self.shown


def read_rates(
    rows: Iterable[GroupRate],
    hidden_counts: Collection[tuple[str, int]],
    min_cell: MinCell,
    hidden_rates: Collection[tuple[str, int]] = (),
) -> dict[tuple[str, int], Rate]:
    """By TIN and measure, for the rows that have a rate. Those in `hidden_rates` are hidden whatever their counts."""
    with_rate = [row for row in rows if row.observed is not None]
    rates = {(row.tin, row.measure_id): _rate(row, hidden_counts, min_cell) for row in with_rate}
    for key in rates.keys() & hidden_rates:
        rates[key].hide()

    # The peers' rate on other groups' pages is made from the hidden rates, as a total is made from its cells.
    benchmarks: dict[int, dict[str, Cell]] = defaultdict(dict)
    for (tin, measure_id), rate in rates.items():
        if rate.peer_rate is not None:
            benchmarks[measure_id][tin] = (rate.met, rate.eligible - rate.met)
    for measure_id, cells in benchmarks.items():
        hidden = {tin for tin in cells if rates[tin, measure_id].shown is not Shown.IN_FULL}
        covered = min_cell.in_total(cells, hidden)
        if min_cell.tells([cells[tin] for tin in covered]):
            covered = set(cells)
        for tin in covered - hidden:
            rates[tin, measure_id].hide()
    return rates


def _rate(row: GroupRate, hidden_counts: Collection[tuple[str, int]], min_cell: MinCell) -> Rate:
    guaranteed = row.people_met_by_attribution
    hides_denominator = (
        (row.tin, row.denominator) in hidden_counts
        or min_cell.is_small(row.denominator, row.attributed_people - row.denominator)
        # The gap is of the other patients alone, so beside the rate it tells how many there are of each.
        or (guaranteed > 0 and min_cell.is_small(guaranteed, row.numerator - guaranteed, row.denominator - guaranteed))
    )
    rate = Rate(row.numerator, row.denominator, guaranteed, row.peers, row.patients_short, hides_denominator)
    rate.shown = rate.shown_if(rate.met, min_cell)
    return rate


def earlier_rate(row: PeriodRate, min_cell: MinCell) -> Rate:
    """As a report of its own period would have shown it, on its own counts."""
    rate = Rate(row.numerator, row.denominator, 0, row.peer_rate, None, min_cell.is_small(row.denominator))
    rate.shown = rate.shown_if(rate.met, min_cell)
    return rate


def members_composite_would_show(patients: int, is_member_hidden: Collection[bool]) -> bool:
    """Whether an organization's composite comes too near to one that a group of its own leaves out."""
    is_dominated = len(is_member_hidden) == 1 or patients < EXPECTED_IN_LARGE_COMPOSITE
    return is_dominated and any(is_member_hidden)


def composite_would_reveal(rates: Collection[Rate], reliability: float, min_cell: MinCell) -> bool:
    """Less the rates that are shown, a composite gives the sum of the hidden ones. That must single none out."""
    rated = [rate for rate in rates if rate.peer_rate is not None]
    hidden = [rate for rate in rated if rate.shown is not Shown.IN_FULL]
    shown_denominators = {rate.eligible for rate in rates if rate.shown is not Shown.BY_NAME}
    met = sum(rate.met - rate.met_by_attribution for rate in rated)
    expected = sum((rate.peer_rate or 0) * (rate.eligible - rate.met_by_attribution) for rate in rated)
    if not expected:
        return False

    def as_printed(more: int) -> tuple[float, float]:
        observed_gap = (met + more) / expected - 1
        return round(observed_gap, 2), round(reliability * observed_gap, 2)

    for rate in hidden:
        # The denominator is unknown too, and other pairs of the two come to the same whole percent.
        if expected >= EXPECTED_IN_LARGE_COMPOSITE and rate.eligible not in shown_denominators:
            continue
        others = [other for other in hidden if other is not rate]
        possible_counts = 1
        for more in (-2, -1, 1, 2):
            # A few more meeting this measure are lost in the rounding, or could be as many fewer meeting another.
            is_offset = any(other.could_be(other.met - more, min_cell) for other in others)
            if rate.could_be(rate.met + more, min_cell) and (is_offset or as_printed(more) == as_printed(0)):
                possible_counts += 1
        if possible_counts < CROWD:
            return True
    return False


def may_be_named_as_most_short(rate: Rate, to_beat: int, min_cell: MinCell) -> bool:
    """Naming a hidden rate says that it is at least `to_beat` patients short, which must leave its count open."""
    if rate.shown is Shown.BY_NAME:
        return True
    to_reach_peers = math.ceil((rate.peer_rate or 0) * rate.eligible)
    return sum(rate.could_be(met, min_cell) for met in range(to_reach_peers - to_beat + 1)) >= CROWD
