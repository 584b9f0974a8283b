"""Guesses which of a file's headings is meant for a column. A guess is only ever shown, never acted on."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import cache

from physician_profiling.inputs.layouts import squeeze

# Each word of our column names, and what extracts write for it. Model-labelled.
SYNONYMS = {
    "person": "member mbr mem memb patient pat pt bene beneficiary subscriber enrollee enrolid mbi",
    "id": "number num nbr no key identifier seq sequence",
    "claim": "clm icn",
    "line": "ln detail",
    "type": "typ form category",
    "start": "from begin beg first effective eff service svc srvc",
    "date": "dt day",
    "paid": "pd pay payment pmt net",
    "amount": "amt dollars",
    "enrollment": "enroll elig eligibility coverage cov",
    "dispensing": "fill filled dispense dispensed",
    "code": "cd",
}
MEANINGS = {word: meaning for meaning, words in SYNONYMS.items() for word in [meaning, *words.split()]}
ABBREVIATIONS = {
    "dos": "start date",
    "mbi": "person id",
    "icn": "claim id",
    "enrolid": "person id",
    "dob": "birth date",
    "dod": "death date",
    "cpt": "hcpcs",
    "dx": "diagnosis",
    "pos": "place of service",
}
# These say little of which column is meant.
COMMON_WORDS = {"id": 0.4, "date": 0.6, "code": 0.3, "claim": 0.6, "enrollment": 0.6}
MIN_LIKENESS = 0.5


def likeliest_headings(columns: Iterable[str], headings: Iterable[str], least: float = MIN_LIKENESS) -> dict[str, str]:
    """The best pairs first, so that no heading is offered for two columns."""
    names = list(columns)
    pairs = sorted((-_likeness(name, heading), name, heading) for heading in headings for name in names)
    chosen: dict[str, str] = {}
    for unlikeness, name, heading in pairs:
        if -unlikeness >= least and name not in chosen and heading not in chosen.values():
            chosen[name] = heading
    return {name: chosen[name] for name in names if name in chosen}


def _likeness(column: str, heading: str) -> float:
    if len(heading) > 60 or re.search(r"\d{3}", heading):  # It may be a value, which no message may show.
        return 0
    ours, theirs = words_of(column), words_of(heading)
    shared, either = (sum(COMMON_WORDS.get(word, 1) for word in words) for words in (ours & theirs, ours | theirs))
    spelling = SequenceMatcher(None, squeeze(column), squeeze(heading)).ratio()
    return max(shared / either, spelling if spelling > 0.85 else 0)


@cache
def words_of(heading: str) -> set[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading).replace("#", " id ").lower()
    words = " ".join(ABBREVIATIONS.get(word, word) for word in re.findall(r"[^\W_]+", spaced)).split()
    return {MEANINGS.get(part, part) for word in words for part in _parts(word)}


def _parts(word: str) -> list[str]:
    """memberid is member and id."""
    cuts = [[word[:cut], word[cut:]] for cut in range(2, len(word) - 1)]
    return next((parts for parts in cuts if word not in MEANINGS and set(parts) <= MEANINGS.keys()), [word])
