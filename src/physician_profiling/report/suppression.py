"""Decides which counts to hide, so that no small one is shown or can be found by subtraction.

With `--min-cell N` (11 by default), a count of people, episodes or claim lines from 1 to N - 1 is small. Zero is shown,
and so are counts of providers. With `--min-cell 1` nothing is hidden, but the report still names no patient. A block or
a row that would be entirely hidden is left out, with a note.

A hidden count must not follow from the other counts, or from any figure that was computed from it, whether in the text,
a picture or the page's source. So other counts are hidden with it. For example, if three providers have 4, 15 and 60
episodes and their total is shown, the 15 is hidden along with the 4.

These rules stop a reader from working out a count exactly, from one page or by subtraction within one report. They do
not stop a reader from narrowing a range, from comparing two reports with different settings, or from using outside
knowledge. The minimums and maximums in the published provider summary are the costs of single episodes.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

Key = TypeVar("Key", str, tuple[str, str])
Value = TypeVar("Value")

# One count, or the parts of a split (above and below a threshold, say), which are shown or hidden together.
Cell = tuple[int, ...]


@dataclass(frozen=True)
class Hidden:
    """Stands in a page's data for a figure that it may not show."""

    text: str = "hidden"


HIDDEN = Hidden()
NEARLY_ALL = Hidden("nearly all")

# As a page may show them. None is a figure that does not exist.
Count = int | Hidden
Figure = float | Hidden | None


def unless(is_hidden: bool, value: Value) -> Value | Hidden:
    return HIDDEN if is_hidden else value


def two_digits(value: float) -> float:
    """Rounded to two significant digits."""
    return float(f"{value:.2g}")


def to_nearest(value: float, step: float) -> float:
    return round(value / step) * step


@dataclass
class HiddenInTree:
    """What to hide of one kind of figure that adds up from providers to specialties to the nation."""

    providers: set[str] = field(default_factory=set)
    specialties: set[str] = field(default_factory=set)
    national: bool = False


@dataclass(frozen=True)
class MinCell:
    size: int

    def is_small(self, *counts: int) -> bool:
        """Zero is about nobody, so it is not small."""
        return any(0 < abs(count) < self.size for count in counts)

    @property
    def step(self) -> int:
        return max(self.size - 1, 1)

    def rounded_up(self, count: int) -> int:
        """Up, so that a count that is not small never looks it."""
        return -(-count // self.step) * self.step

    def is_nearly_all(self, part: int, whole: int) -> bool:
        """Short of the whole by a small count, which in a whole this large is under a tenth."""
        return self.is_small(whole - part) and whole >= 10 * self.size

    def apart(self, counts: Mapping[str, int], known: Iterable[int] = ()) -> set[str]:
        """Of counts of nested sets, most wanted first: those to hide so that no two differ by a small number."""
        shown, hidden = [0, *known], set()
        for name, count in counts.items():
            if self.is_small(*(count - other for other in shown)):
                hidden.add(name)
            else:
                shown.append(count)
        return hidden

    def in_total(self, cells: Mapping[Key, Cell], already: Collection[Key] = ()) -> set[Key]:
        """Of cells whose total is known: the small ones, and the least of the rest until their sum tells nothing."""
        hidden = {key for key, cell in cells.items() if key in already or self.is_small(*cell)}
        pool = [cells[key] for key in hidden]
        for key in sorted(cells.keys() - hidden, key=lambda key: (sum(cells[key]), key)):
            if not self.tells(pool):
                break
            # A split with an empty side is no cover: the minimum or maximum beside it gives it away.
            if all(cells[key]):
                hidden.add(key)
                pool.append(cells[key])
        return hidden

    def in_tree(self, cells: Mapping[str, Cell], specialty_of: Mapping[str, str], start: HiddenInTree) -> HiddenInTree:
        """Adds to `start`. A reader can sum each specialty's hidden providers, and those of all hidden specialties."""
        members: dict[str, dict[str, Cell]] = defaultdict(dict)
        for provider, cell in cells.items():
            members[specialty_of[provider]][provider] = cell
        hidden = {provider for group in members.values() for provider in self.in_total(group, start.providers)}

        def pool(specialties: Iterable[str]) -> list[Cell]:
            return [cell for name in specialties for provider, cell in members[name].items() if provider in hidden]

        closed = {name for name in members if name in start.specialties or self.tells(pool([name]))}
        totals = {name: _add(group.values()) for name, group in members.items()}
        # First the specialties with hidden providers: closing one of those costs no provider their own figures.
        for name in sorted(members.keys() - closed, key=lambda name: (not pool([name]), sum(totals[name]), name)):
            if not self.tells(pool(closed)):
                break
            if all(totals[name]):
                closed.add(name)
                hidden |= self.in_total({key: cell for each in closed for key, cell in members[each].items()}, hidden)
        return HiddenInTree(hidden, closed, start.national or self.tells(pool(closed)))

    def in_unions(self, pools: Mapping[str, list[Cell]], outside: list[Cell]) -> set[str]:
        """Of totals over separate sets of cells: those to hide, given the hidden cells in each set and in none.

        A total that is shown gives the sum of its pool. The total of all then gives the sum of the other hidden cells.
        """
        closed = {name for name, pool in pools.items() if self.gives_a_cell_away(pool)}
        for name in sorted(pools.keys() - closed, key=lambda name: (sum(_add(pools[name])), name)):
            if not self.gives_a_cell_away(outside + [cell for each in closed for cell in pools[each]]):
                break
            closed.add(name)
        return closed

    def gives_a_cell_away(self, pool: list[Cell]) -> bool:
        """Whether the sum of these hidden cells tells, or fixes one of them."""
        if self.size <= 1 or not pool:
            return False
        is_each_at_the_limit = all(min(cell) == self.size - 1 for cell in pool)
        return len(pool) == 1 or is_each_at_the_limit or self.tells(pool)

    def tells(self, pool: list[Cell]) -> bool:
        """Whether the sum of these hidden cells is small itself, or shows that each is 1."""
        return self.is_small(*_add(pool)) or (self.size > 1 and bool(pool) and all(sum(cell) == 1 for cell in pool))


def _add(cells: Iterable[Cell]) -> Cell:
    return tuple(map(sum, zip(*cells, strict=True)))
