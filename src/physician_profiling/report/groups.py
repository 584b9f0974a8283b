"""What each medical group's page may show."""

from collections import defaultdict
from dataclasses import dataclass, field
from statistics import median, median_high, median_low
from typing import Any

from physician_profiling.database import Marts, Row
from physician_profiling.report.suppression import Cell, MinCell, unless
from physician_profiling.wording import specialty_name


@dataclass
class Group:
    tin: str
    size: int
    plurality_specialty: str | None
    people: dict[str, Any] = field(default_factory=dict)  # by specialty
    measures: list[Row] = field(default_factory=list)
    roster: list[Row] = field(default_factory=list)


def read_groups(marts: Marts, min_cell: MinCell) -> list[Group]:
    groups = {
        row.tin: Group(row.tin, row.group_size, row.plurality_specialty)
        for row in marts.rows("from gem_groups where is_medical_group order by tin")
    }
    names = marts.specialty_names()
    for row in marts.rows("from gem_group_providers order by provider_id"):
        specialty = specialty_name(row.specialty_code, names)
        groups[row.tin].roster.append(Row(provider_id=row.provider_id, specialty=specialty, counts_as=row.specialty))
    hidden_counts = _add_people(marts, groups, min_cell)
    _add_measures(marts, groups, hidden_counts, min_cell)
    return list(groups.values())


def _add_people(marts: Marts, groups: dict[str, Group], min_cell: MinCell) -> set[tuple[str, int]]:
    """Returns each TIN and count that is hidden."""
    counts: dict[str, dict[str, Cell]] = defaultdict(dict)
    for row in marts.rows(
        "select specialty, tin, count(*) as people from gem_attributions "
        "group by specialty, tin order by specialty <> 'primary_care', specialty"
    ):
        counts[row.specialty][row.tin] = (row.people,)
    hidden_counts = set()
    for specialty, by_tin in counts.items():
        # A specialty's total can be known from the funnel, or from a finding about tie-breaks.
        hidden = min_cell.in_total(by_tin)
        for tin, (people,) in by_tin.items():
            groups[tin].people[specialty] = unless(tin in hidden, people)
        hidden_counts |= {(tin, by_tin[tin][0]) for tin in hidden}
    return hidden_counts


def _add_measures(
    marts: Marts, groups: dict[str, Group], hidden_counts: set[tuple[str, int]], min_cell: MinCell
) -> None:
    """A measure's attributed people are left out: they differ by a few from those of a specialty."""
    names = marts.measure_names()
    rates = {(row.tin, row.measure_id): row for row in marts.rows("from gem_group_rates")}
    all_rates, shown_rates = defaultdict(list), defaultdict(set)
    for row in marts.rows("select distinct tin, measure_id from gem_beneficiary_measures order by all"):
        measure = Row(measure_id=row.measure_id, name=names.get(row.measure_id, f"Measure {row.measure_id}"))
        measure.result = measure.withheld_reason = measure.lookback_share = None
        if rate := rates.get((row.tin, row.measure_id)):
            # A database of an earlier release has neither column.
            measure.withheld_reason = getattr(rate, "withheld_reason", None)
            measure.lookback_share = getattr(rate, "lookback_share", None)
        if rate and not measure.withheld_reason:
            repeats_hidden_count = (row.tin, rate.denominator) in hidden_counts
            measure.result = _result(rate, repeats_hidden_count, min_cell)
            if rate.rate is not None:
                all_rates[row.measure_id].append(rate.rate)
                shown_rates[row.measure_id].add(measure.result.rate)
        groups[row.tin].measures.append(measure)
    medians = {key: _median(values, shown_rates[key]) for key, values in all_rates.items() if len(values) > 1}
    for group in groups.values():
        for measure in group.measures:
            measure.median_rate = medians.get(measure.measure_id)


def _median(rates: list[float], shown: set[Any]) -> Any:
    """Of every group, since hidden rates are not like the others. It would give away one that it rests on."""
    return unless(not {median_low(rates), median_high(rates)} <= shown, median(rates))


def _result(row: Row, repeats_hidden_count: bool, min_cell: MinCell) -> Row:
    hides_all = repeats_hidden_count or min_cell.is_small(row.denominator)
    hides_all |= row.denominator > 0 and min_cell.is_small(row.attributed_people - row.denominator)
    hides_rate = hides_all or min_cell.is_small(row.numerator, row.denominator - row.numerator)
    return Row(
        denominator=unless(hides_all, row.denominator),
        numerator=unless(hides_rate, row.numerator),
        rate=unless(hides_rate, row.rate),
        low=unless(hides_rate, row.rate_ci_low),
        high=unless(hides_rate, row.rate_ci_high),
    )
