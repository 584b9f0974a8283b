"""The cohort funnels: three milestones, and the people removed on the way to each.

A small step is hidden, along with the smallest other steps until their sum is not small. A milestone is hidden when it
is close to another that is shown. "Nearly all" means short of all by a small count.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from physician_profiling.report.suppression import HIDDEN, NEARLY_ALL, Cell, Count, MinCell, unless
from physician_profiling.results import cohorts
from physician_profiling.results.cad_attribution import pair_count
from physician_profiling.results.cohorts import FunnelStep
from physician_profiling.results.marts import Marts
from physician_profiling.wording import label

# The last step, which a supplied list changes, is a milestone too.
GEM_MILESTONES = {"beneficiaries": "Beneficiaries", "died": "Eligible"}
CAD_MILESTONES = {
    "candidates": "Had a stent or a bypass",
    "zero_cost": "Episodes",
    "not_attributed": "Attributed to a provider",
}


@dataclass(frozen=True)
class FunnelLine:
    title: str
    people: Count
    is_milestone: bool


@dataclass(frozen=True)
class Funnel:
    lines: list[FunnelLine]
    milestones: list[Count]  # the three counts, as shown
    counts: list[int]  # and as they are, for suppressing figures that come near them
    removed: dict[str, Count]  # by step, as shown


def gem_funnel(marts: Marts, min_cell: MinCell) -> Funnel:
    steps = cohorts.gem_funnel(marts)
    return _funnel(steps, GEM_MILESTONES | {steps[-1].step: "Attributed to a group"}, min_cell)


def cad_funnel(marts: Marts, min_cell: MinCell) -> Funnel:
    return _funnel(cohorts.cad_funnel(marts), CAD_MILESTONES, min_cell, [pair_count(marts)])


def _funnel(
    steps: list[FunnelStep], titles: dict[str, str], min_cell: MinCell, near_last: Iterable[int] = ()
) -> Funnel:
    first, middle, last = titles
    remaining = {step.step: step.people_remaining for step in steps}
    hidden_milestones = min_cell.apart({name: remaining[name] for name in (middle, first, last)})
    hidden_milestones |= min_cell.apart({last: remaining[last]}, near_last)

    # The steps from one shown milestone to the next add up to a known total.
    hidden_steps: set[str] = set()
    stretch: dict[str, Cell] = {}
    for step in steps[1:]:
        stretch[step.step] = (step.people_removed,)
        if step.step in titles and step.step not in hidden_milestones:
            hidden_steps |= min_cell.in_total(stretch)
            stretch = {}
    if stretch:
        hidden_steps |= min_cell.in_total(stretch | {"rest": (remaining[last],)}, already=["rest"])
    # A hidden milestone must not follow from a shown one and the steps between.
    names = [step.step for step in steps]
    for earlier, later in ((first, middle), (middle, last)):
        between = names[names.index(earlier) + 1 : names.index(later) + 1]
        if {earlier, later} & hidden_milestones and not hidden_steps.intersection(between):
            hidden_steps.update(between)

    removed = {step.step: unless(step.step in hidden_steps, step.people_removed) for step in steps if step.step_number}
    lines = []
    for step in steps:
        if step.step_number:
            lines.append(FunnelLine(title=label(step.step), people=removed[step.step], is_milestone=False))
        if step.step in titles:
            people = unless(step.step in hidden_milestones, step.people_remaining)
            if step.step == last and min_cell.is_nearly_all(remaining[last], remaining[middle]) and people is HIDDEN:
                people = NEARLY_ALL
            lines.append(FunnelLine(title=titles[step.step], people=people, is_milestone=True))
    milestones = [line.people for line in lines if line.is_milestone]
    return Funnel(lines, milestones, [remaining[name] for name in titles], removed)
