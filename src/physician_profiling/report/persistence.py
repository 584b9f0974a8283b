"""Which of the groups' results are new, and which persist (rule P7). It reads only what their trends show.

Each verdict of higher or lower is compared with the group's verdict in the latest period that does not overlap this
one. It is persistent if that verdict was the same, and new if it was different, including "cannot tell". It is "not
rated earlier" if the group had no verdict, had its cost rated only in another specialty, or the report hides the
result. If every earlier period overlaps this one, the latest of them is used and nothing is called persistent.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from physician_profiling.period import Period
from physician_profiling.report.groups import Group
from physician_profiling.report.standing import Standing
from physician_profiling.report.trends import Trends

RESULTS = {
    ("cost", "higher"): "Higher cost",
    ("cost", "lower"): "Lower cost",
    ("quality", "higher"): "Higher quality",
    ("quality", "lower"): "Lower quality",
}


@dataclass(frozen=True)
class Line:
    group: Group
    earlier: Standing
    now: Standing


@dataclass(frozen=True)
class Result:
    """The groups that have one conclusion now, by what they had earlier."""

    title: str
    of: str
    same: list[Line] = field(default_factory=list)
    new: list[Line] = field(default_factory=list)
    not_rated: list[Line] = field(default_factory=list)

    @property
    def lines(self) -> list[Line]:
        return self.same + self.new + self.not_rated


@dataclass(frozen=True)
class Persistence:
    earlier: Period
    overlaps: bool  # then no result can be called persistent
    results: list[Result]

    def count(self, status: str) -> int:
        return sum(len(getattr(result, status)) for result in self.results)


def read_persistence(groups: Mapping[str, Group], trends: Trends) -> Persistence | None:
    """None when there is no earlier period. A trend follows one specialty's cost, so only like costs are compared."""
    earlier_period = trends.timeline.compared_with
    if earlier_period is None:
        return None
    results = {key: Result(title, of=key[0]) for key, title in RESULTS.items()}
    for tin, trend in trends.of_groups.items():
        for of in ("cost", "quality"):
            earlier, now = getattr(trend.at(earlier_period), of), getattr(trend.points[-1], of)
            if result := results.get((of, now.conclusion)):
                line = Line(groups[tin], earlier, now)
                if earlier.conclusion == now.conclusion:
                    result.same.append(line)
                elif earlier.is_compared:
                    result.new.append(line)
                else:
                    result.not_rated.append(line)
    return Persistence(earlier_period, trends.timeline.baseline is None, list(results.values()))
