"""What the overview may show of a supplied list (rule P3): how it differs from the claims, and whom it loses.

Outcomes and reasons are protected as the funnel's steps are. A reason is also hidden when the funnel hides it, or has
nearly the same count for it.
"""

from collections import defaultdict
from dataclasses import dataclass

from physician_profiling.report.funnels import Funnel
from physician_profiling.report.groups import people_close_to_all
from physician_profiling.report.suppression import HIDDEN, Cell, Count, MinCell, unless
from physician_profiling.results import gem_groups
from physician_profiling.results.marts import Marts

# Together these are the specialty's attributed patients.
ON_THE_LIST = ("same_group", "other_group", "list_only")
OUTCOMES = (*ON_THE_LIST, "claims_only")


@dataclass(frozen=True)
class SuppliedList:
    outcomes: dict[str, dict[str, Count]]  # by specialty, and then by outcome
    left_out: dict[str, Count]  # by reason, in the funnel's order
    left_out_total: Count


def read_supplied_list(marts: Marts, funnel: Funnel, min_cell: MinCell) -> SuppliedList:
    counts: dict[str, dict[str, int]] = defaultdict(lambda: dict.fromkeys(OUTCOMES, 0))
    for row in gem_groups.list_outcomes(marts):
        counts[row.specialty][row.outcome] = row.people
    outcomes = {}
    for specialty, by_outcome in counts.items():
        listed = sum(by_outcome[outcome] for outcome in ON_THE_LIST)
        rest = people_close_to_all(marts, listed, min_cell)
        outcomes[specialty] = shown_outcomes(by_outcome, rest, funnel.counts[1:], min_cell)
    left_out = gem_groups.listed_but_left_out(marts)
    shown = shown_left_out(left_out, funnel.removed, min_cell)
    return SuppliedList(outcomes, shown, shown_total(left_out, shown, funnel, min_cell))


def shown_outcomes(counts: dict[str, int], rest: int, totals: list[int], min_cell: MinCell) -> dict[str, Count]:
    """`rest` is a small count that their sum would give away. `totals` are the eligible and the attributed."""
    cells: dict[str, Cell] = {outcome: (counts[outcome],) for outcome in ON_THE_LIST}
    hidden = min_cell.in_total(cells | {"rest": (rest,)})

    # Those whom only the claims attribute are among the eligible who are not listed, and may be nearly all of them.
    eligible, attributed = totals
    listed, claims_only = sum(counts[outcome] for outcome in ON_THE_LIST), counts["claims_only"]
    remainders = [eligible - listed - claims_only, eligible - attributed - claims_only]
    if claims_only and min_cell.is_small(claims_only, *remainders):
        hidden.add("claims_only")
    return {outcome: unless(outcome in hidden, counts[outcome]) for outcome in OUTCOMES}


def shown_left_out(counts: dict[str, int], in_funnel: dict[str, Count], min_cell: MinCell) -> dict[str, Count]:
    """Each is part of a step of the funnel, and may be all of it."""

    def would_reveal(reason: str) -> bool:
        everyone = in_funnel[reason]
        return not isinstance(everyone, int) or min_cell.is_small(everyone - counts[reason])

    cells: dict[str, Cell] = {reason: (people,) for reason, people in counts.items()}
    hidden = min_cell.in_total(cells, already=[reason for reason in counts if would_reveal(reason)])
    return {reason: HIDDEN if reason in hidden else counts[reason] for reason in in_funnel if reason in counts}


def shown_total(counts: dict[str, int], shown: dict[str, Count], funnel: Funnel, min_cell: MinCell) -> Count:
    total = sum(counts.values())
    pool: list[Cell] = [(people,) for reason, people in counts.items() if shown[reason] is HIDDEN]

    # With the funnel, the total gives the ineligible who are not on the list. Some of those are known by reason.
    everyone, eligible, _ = funnel.counts
    unlisted = unexplained = everyone - eligible - total
    for reason, removed in list(funnel.removed.items())[:-1]:
        listed = shown.get(reason, 0)
        if isinstance(removed, int) and isinstance(listed, int):
            unexplained -= removed - listed
    return unless(min_cell.gives_a_cell_away(pool) or min_cell.is_small(unlisted, unexplained), total)
