"""What a group's page may show of why its cost moved (rule P7).

The part for those who joined gives their cost, the part for those who left gives theirs, and either gives the cost of
those who stayed. So each part is shown only when enough patients are behind it.

- The patients who joined, left and stayed are counted only when none of the three counts is small.
- If few joined or few left, the two are shown as one part. If their sum is small too, or few stayed, no part is shown.
- A category that few of the stayers had, or that the page does not show separately, is combined with a common one. The
  largest cause is still named, without its amount.
- The whole change is left out when the group's number of patients is hidden, or was small in the earlier period.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from physician_profiling import changes
from physician_profiling.changes import TURNOVER, Part
from physician_profiling.report.drivers import Drivers
from physician_profiling.report.groups import Group
from physician_profiling.report.organizations import PRIMARY_CARE
from physician_profiling.report.suppression import HIDDEN, MinCell
from physician_profiling.results import gem_history
from physician_profiling.results.gem_history import Change
from physician_profiling.results.marts import Marts

TOO_FEW_PATIENTS = "The change in cost per patient is not shown, to protect patients. The confidential report has it."
NO_PARTS = "The parts of the change are not shown, because few patients joined, left or stayed."
NO_COUNTS = (
    "Patients who joined and who left are shown together, without counts, because one of the two counts is small."
)
POOLED = "Categories that few patients had are combined with another category."


@dataclass(frozen=True)
class Movement:
    """Only words and whole dollars, so that a template has no hidden figure to print."""

    summary: str = ""
    turnover: str = ""
    benchmark: str = ""
    parts: list[Part] = field(default_factory=list)
    protection: str = ""  # what was left out, and why

    @property
    def total(self) -> int:
        return sum(part.dollars for part in self.parts)

    @property
    def scale(self) -> tuple[int, int]:
        """The two ends of the picture, which has zero between them."""
        amounts = [0, self.total, *(part.dollars for part in self.parts)]
        return min(amounts), max(amounts)


def read_movements(marts: Marts, groups: Mapping[str, Group], min_cell: MinCell) -> dict[str, Movement]:
    """By TIN."""
    movements = {}
    for tin, change in gem_history.changes(marts).items():
        cost = groups[tin].cost_in(PRIMARY_CARE)
        # Where the number of patients is hidden the page rounds their cost, and the change would give it in full.
        if cost is None or cost.cases is HIDDEN or min_cell.is_small(change.earlier_patients):
            movements[tin] = Movement(protection=TOO_FEW_PATIENTS)
        else:
            movements[tin] = movement_of(change, cost.drivers, min_cell)
    return movements


def movement_of(change: Change, drivers: Drivers, min_cell: MinCell) -> Movement:
    moved, benchmark = changes.movement_sentence(change), changes.benchmark_sentences(change)
    if min_cell.is_small(change.patients_stayed):
        return Movement(moved, benchmark=benchmark, protection=NO_PARTS)

    has_few_movers = min_cell.is_small(change.patients_joined, change.patients_left)
    together = [TURNOVER] if has_few_movers else []
    causes = changes.whole_dollar_parts(change, together)
    if min_cell.is_small(change.patients_joined + change.patients_left):
        cause = changes.cause_sentence(change, causes, shown=[])
        return Movement(f"{moved} {cause}".strip(), benchmark=benchmark, protection=NO_PARTS)

    pooled = _categories_to_pool(change, drivers, min_cell)
    parts = changes.whole_dollar_parts(change, [*together, pooled]) if change.patients_stayed else []
    protections = [text for text, applies in [(NO_COUNTS, has_few_movers), (POOLED, pooled and parts)] if applies]
    return Movement(
        summary=f"{moved} {changes.cause_sentence(change, causes, shown=parts)}".strip(),
        turnover="" if has_few_movers else changes.turnover_sentence(change),
        benchmark=benchmark,
        parts=parts if any(part.dollars for part in parts) else [],
        protection=" ".join(protections),
    )


def _categories_to_pool(change: Change, drivers: Drivers, min_cell: MinCell) -> tuple[str, ...]:
    """Those that few of the stayers had, with the cheapest of the others to cover them."""
    if min_cell.size <= 1:
        return ()
    moved = [name for name, amount in change.parts.items() if amount and name not in TURNOVER]
    # A category that the page does not show apart for this period is not shown apart here either.
    shown_apart = [bar for bar in drivers.costs if (bar.cases_with_any or 0) >= min_cell.size]
    cheapest_first = [bar.names[0] for bar in sorted(shown_apart, key=lambda bar: (bar.own, bar.names))]
    common = [name for name in cheapest_first if name in moved and change.patients_in_parts[name] >= min_cell.size]
    rare = [name for name in moved if name not in common]
    return (*rare, *common[:1]) if rare else ()
