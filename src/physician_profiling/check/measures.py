"""What each quality measure needs of the claims, from the seeds that the build reads too."""

from dataclasses import dataclass
from functools import cache

from physician_profiling.project import read_seed
from physician_profiling.wording import listed


@dataclass(frozen=True)
class Measure:
    measure_id: int
    numerator_months: int
    needs_drugs: bool
    has_own_window: bool


@cache
def quality_measures(rules: str = "published") -> list[Measure]:
    """Those that apply under this value of gem_rules (rule U5)."""
    in_force = {row["measure_id"] for row in read_seed("gem__measure_rules") if row["gem_rules"] == rules}
    return [
        Measure(
            measure_id=int(row["measure_id"]),
            numerator_months=int(row["numerator_months"]),
            needs_drugs=row["needs_drugs"] == "true",
            has_own_window=row["has_own_window"] == "true",
        )
        for row in read_seed("gem__measures")
        if row["measure_id"] in in_force
    ]


def numbers_of(measures: list[Measure]) -> str:
    """Such as "1 to 6, 12 and 13"."""
    runs: list[list[int]] = []
    for number in sorted(measure.measure_id for measure in measures):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    words: list[str] = []
    for run in runs:
        words += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else map(str, run)
    return listed(words)
