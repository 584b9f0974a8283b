"""Gives each ICD-10-CM code the Hierarchical Condition Categories (version 12) that the same condition had in ICD-9."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from itertools import product

from code_tables.prefixes import CATEGORY_LENGTH

from translation.sources import Scenario

Hccs = frozenset[int]
NONE: Hccs = frozenset()


def translate(
    codes: Iterable[str],
    equivalents: Mapping[str, list[Scenario]],
    icd9_table: Mapping[str, Hccs],
    current: Mapping[str, Hccs],
    corrections: Mapping[str, Hccs],
) -> dict[str, Hccs]:
    readings = {code: _readings(scenarios, icd9_table) for code, scenarios in equivalents.items()}
    hccs = {code: options[0] for code, options in readings.items() if len(set(options)) == 1}
    hccs |= _corrected(readings, corrections)

    # Where the mappings allow several readings, CMS's current categories for the code choose among them.
    peers = Peers(hccs, current)
    hccs |= {code: _choose(code, options, peers) for code, options in readings.items() if code not in hccs}

    peers = Peers(hccs, current)
    newer = {code: _newer(code, hccs, peers) for code in codes if code not in hccs}
    return hccs | newer | _corrected(newer, corrections)


def look_up(table: Mapping[str, Hccs], code: str) -> Hccs | None:
    """The categories of the longest prefix that starts the code; None when there is no such prefix."""
    return next((table[code[:end]] for end in range(len(code), 0, -1) if code[:end] in table), None)


class Peers:
    """The V12 categories of settled codes that share a code's current categories and its kind of encounter."""

    def __init__(self, hccs: Mapping[str, Hccs], current: Mapping[str, Hccs]) -> None:
        self.current = current
        self.votes: dict[tuple[str, str, Hccs | None], Counter[Hccs]] = defaultdict(Counter)
        for code, found in sorted(hccs.items()):
            # A retired code has no current categories: it looks under None, where every relative votes.
            for prefix, categories in product(_prefixes(code), {None, current.get(code)}):
                self.votes[prefix, _encounter(code), categories][found] += 1

    def nearest_first(self, code: str) -> list[Hccs]:
        votes = (self.votes[prefix, _encounter(code), self.current.get(code)] for prefix in _prefixes(code))
        return [found for vote in votes for found, _ in vote.most_common()]


def _prefixes(code: str) -> list[str]:
    return [code[:end] for end in range(len(code), CATEGORY_LENGTH - 1, -1)] + [""]


def _encounter(code: str) -> str:
    """A letter in seventh place tells active treatment from aftercare and sequelae."""
    return code[6:] if code[6:].isalpha() else ""


def _readings(scenarios: list[Scenario], icd9_table: Mapping[str, Hccs]) -> list[Hccs]:
    """The categories under each way to write the code in ICD-9. The parts of a combination all count."""
    return [
        NONE.union(*(look_up(icd9_table, part) or NONE for part in parts))
        for scenario in scenarios
        for parts in product(*scenario)
    ]


def _choose(code: str, options: list[Hccs], peers: Peers) -> Hccs:
    certain = options[0].intersection(*options)
    return next((found for found in peers.nearest_first(code) if found in options), certain)


def _newer(code: str, hccs: Mapping[str, Hccs], peers: Peers) -> Hccs:
    """A code split from an older one keeps that one's categories; any other follows its nearest peers."""
    inherited = look_up(hccs, code)
    return inherited if inherited is not None else next(iter(peers.nearest_first(code)), NONE)


def _corrected(codes: Iterable[str], corrections: Mapping[str, Hccs]) -> dict[str, Hccs]:
    return {code: found for code in codes if (found := look_up(corrections, code)) is not None}
