"""What a group's page may show of its quality measures. Every benchmark is taken over all groups, shown or not."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from statistics import median, median_high, median_low

from physician_profiling.report.rate_disclosure import (
    CROWD,
    Rate,
    Shown,
    composite_would_reveal,
    may_be_named_as_most_short,
    read_rates,
)
from physician_profiling.report.standing import Standing, reach_of, standing_of
from physician_profiling.report.suppression import HIDDEN, Count, Figure, Hidden, MinCell, to_nearest
from physician_profiling.results import gem_attribution, gem_quality
from physician_profiling.results.gem_quality import Composite, GroupRate
from physician_profiling.results.marts import Marts

MEDIAN_STEPS = (0.001, 0.01, 0.05)


@dataclass
class Measure:
    measure_id: int
    name: str
    withheld_reason: str | None = None
    lookback_share: float | None = None
    has_enough_history: bool = True
    denominator: Count | None = None  # None when there is no result
    numerator: Count | None = None
    rate: Figure = None
    # In place of a hidden rate, the end of the scale where it lies.
    at_least: float | None = None
    at_most: float | None = None
    median_rate: Figure = None
    # These follow from the rate, so they are given only with it.
    standing: Standing | None = None
    patients_short: int | None = None
    met_by_attribution: int = 0

    @property
    def is_worth_a_line(self) -> bool:
        return isinstance(self.rate, float) or self.at_least is not None or self.at_most is not None

    @property
    def is_too_small(self) -> bool:
        return self.rate is HIDDEN and not self.is_worth_a_line


@dataclass
class Measures:
    """One group's."""

    lines: list[Measure] = field(default_factory=list)
    most_short: Measure | None = None  # rule R8
    is_most_short_of_shown: bool = False
    hides_composite: bool = False

    @property
    def reach(self) -> float:
        return reach_of(line.standing for line in self.lines if line.standing)


def read_measures(marts: Marts, hidden_counts: Collection[tuple[str, int]], min_cell: MinCell) -> dict[str, Measures]:
    """By TIN. A measure's attributed people are left out: they differ by a few from those of a specialty."""
    keys = [(key.tin, key.measure_id) for key in gem_attribution.group_measures(marts)]
    rows = gem_quality.group_rates(marts)
    by_tin = measures_of(marts, keys, rows, gem_quality.composites(marts), hidden_counts, min_cell)
    observed = {(row.tin, row.measure_id): row.observed for row in rows}
    by_measure = defaultdict(list)
    for tin, measures in by_tin.items():
        for measure in measures.lines:
            if (rate := observed.get((tin, measure.measure_id))) is not None:
                by_measure[measure.measure_id].append((rate, measure))
    for results in by_measure.values():
        middle = _median(results, min_cell) if len(results) > 1 else None
        for _, measure in results:
            measure.median_rate = middle
    return by_tin


def measures_of(
    marts: Marts,
    keys: Iterable[tuple[str, int]],
    rows: Collection[GroupRate],
    composites: Iterable[Composite],
    hidden_counts: Collection[tuple[str, int]],
    min_cell: MinCell,
    hidden_rates: Collection[tuple[str, int]] = (),
) -> dict[str, Measures]:
    """For groups or organizations, with a line for each of `keys`: a subject and a measure it is accountable for."""
    names = marts.measure_names()
    row_of = {(row.tin, row.measure_id): row for row in rows}
    rates = read_rates(rows, hidden_counts, min_cell, hidden_rates)
    by_tin: dict[str, Measures] = defaultdict(Measures)
    for tin, measure_id in keys:
        measure = Measure(measure_id, names.get(measure_id, f"Measure {measure_id}"))
        by_tin[tin].lines.append(measure)
        if row := row_of.get((tin, measure_id)):
            _add_result(measure, row, rates.get((tin, measure_id)), min_cell)
    reliabilities = {row.tin: row.reliability for row in composites}
    for tin, measures in by_tin.items():
        own = {
            line.measure_id: rates[tin, line.measure_id] for line in measures.lines if (tin, line.measure_id) in rates
        }
        measures.hides_composite = composite_would_reveal(own.values(), reliabilities.get(tin) or 1, min_cell)
        _add_most_short(measures, own, min_cell)
        # Rule R8. A hidden rate has no patients short here, so its place tells nothing.
        measures.lines.sort(key=lambda line: -(line.patients_short or 0))
    return by_tin


def _add_result(measure: Measure, row: GroupRate, rate: Rate | None, min_cell: MinCell) -> None:
    measure.withheld_reason = row.withheld_reason
    measure.lookback_share = row.lookback_share
    measure.has_enough_history = row.verdict != "too_little_history"
    if rate is None:
        measure.denominator = None if measure.withheld_reason else 0
    elif rate.shown is Shown.IN_FULL:
        measure.denominator, measure.numerator, measure.rate = rate.eligible, rate.met, row.observed
        measure.standing = standing_of(row) if row.verdict else None
        measure.patients_short, measure.met_by_attribution = rate.patients_short, rate.met_by_attribution
    elif rate.shown is Shown.BY_NAME:
        measure.denominator = measure.numerator = measure.rate = HIDDEN
    else:
        measure.denominator, measure.numerator, measure.rate = rate.eligible, HIDDEN, HIDDEN
        # The largest share that a small count can be, rounded up so that the range is true.
        margin = math.ceil(100 * (min_cell.size - 1) / rate.eligible) / 100
        if rate.shown is Shown.FEW_MET:
            measure.at_most = margin
        else:
            measure.at_least = 1 - margin


def _add_most_short(measures: Measures, rates: dict[int, Rate], min_cell: MinCell) -> None:
    def short(line: Measure) -> int:
        return (rates[line.measure_id].patients_short or 0) if line.measure_id in rates else 0

    ranked = sorted(filter(short, measures.lines), key=short, reverse=True)
    first_shown = next((line for line in ranked if line.rate is not HIDDEN), None)
    if ranked and ranked[0] is not first_shown:
        to_beat = short(first_shown) if first_shown else 1
        if may_be_named_as_most_short(rates[ranked[0].measure_id], to_beat, min_cell):
            measures.most_short = ranked[0]
            return
    measures.most_short = first_shown
    # To call it the first of all would set a limit on the hidden counts.
    measures.is_most_short_of_shown = any(line.rate is HIDDEN for line in measures.lines)


def _median(results: list[tuple[float, Measure]], min_cell: MinCell) -> float | Hidden:
    """If it comes from a hidden rate, it is rounded until three groups could have that, or hidden past 5 points."""
    rates = [rate for rate, _ in results]
    hidden = [measure for _, measure in results if measure.rate is HIDDEN]
    shown_rates = {rate for rate, measure in results if measure.rate is not HIDDEN}
    rests_on = {median_low(rates), median_high(rates)} - shown_rates
    for step in MEDIAN_STEPS:
        bands = [(to_nearest(rate, step) - step / 2, to_nearest(rate, step) + step / 2) for rate in rests_on]
        if all(sum(_could_lie_in(measure, *band, min_cell) for measure in hidden) >= CROWD for band in bands):
            rounded = to_nearest(median(rates), step)
            return median(rates) if step == MEDIAN_STEPS[0] else Hidden(f"about {rounded:.0%}")
    return HIDDEN


def _could_lie_in(measure: Measure, low: float, high: float, min_cell: MinCell) -> bool:
    """As far as the page tells."""
    eligible = measure.denominator
    if not isinstance(eligible, int):
        return True
    few = range(1, min_cell.size)
    counts = few if measure.at_least is None else [eligible - missed for missed in few]
    return any(low <= met / eligible <= high for met in counts)
