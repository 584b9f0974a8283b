"""The tables and columns of each input layout, as declared by the dbt sources in models/staging."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

import yaml

from physician_profiling.project import project_dir

CLAIM_TABLES = ("eligibility", "medical_claim", "pharmacy_claim")
PATIENT_LIST = "attribution"


@dataclass(frozen=True)
class Column:
    name: str
    kind: str
    sql_type: str
    is_private: bool
    spellings: dict[str, str | None]
    """For a column with a closed list of values: each accepted spelling, and what it means."""
    headings: tuple[str, ...]
    bounds: Sequence[int]
    """For a whole number: the least and greatest allowed."""
    mapped_headings: tuple[str, ...] = ()
    """The user's own, as column_map spells them."""


@dataclass(frozen=True)
class Table:
    name: str
    layout: str
    feeds: str
    """The standard table that its rows end up in."""
    columns: dict[str, Column]
    required: list[str]
    one_of: list[str]
    filled: list[str]
    supplies: dict[str, str]
    """Standard column, and the column here that it needs."""
    file_name: str
    year_column: str | None
    """A column that the file's name may stand in for, when it has a year within `years`."""
    years: list[int]
    without: list[str]
    """Headings that show a file to be of a related table instead."""
    is_joined: bool
    """True when its rows only add to another table's, so that staging counts none of them."""
    needs: dict[str, Any] | None
    caution: dict[str, str] | None
    is_unquoted: bool
    is_often_empty: bool
    often_blank: list[str]
    """Required amounts that most rows leave empty."""
    stand_ins: dict[str, str]
    """A column, and the one that staging reads where it is empty."""
    span: list[str]
    """A start and its end. A start written as a month, with no end, is that month alone."""
    dispensable: list[str]
    """Columns that are left unread, with a warning, rather than stop a build."""
    risk_columns: list[str]
    """Columns that only the risk score uses, which are not read unless a build computes it."""
    is_private: bool
    """True when its files have people's names, so that no message may show a value or guess at a heading."""

    @property
    def is_optional(self) -> bool:
        return self.feeds not in CLAIM_TABLES

    @property
    def is_patient_list(self) -> bool:
        return self.feeds == PATIENT_LIST

    def without_headings(self, names: Iterable[str]) -> "Table":
        """The table with those columns still in it, but under no heading."""
        unread = {name: replace(self.columns[name], headings=(), mapped_headings=()) for name in names}
        return replace(self, columns=self.columns | unread)

    def column_named(self, name: str) -> Column | None:
        """By its name, or else by an alias, which may have been its name in an earlier release."""
        aliased = (column for column in self.columns.values() if squeeze(name) in column.headings)
        return self.columns.get(name) or next(aliased, None)

    def positions(self, headings: list[str]) -> dict[str, int]:
        """Where each of this table's columns is among a file's headings. The user's name beats ours, then an alias."""
        found = _squeezed(tuple(headings))
        positions = {}
        for column in self.columns.values():
            places = [place for heading in column.mapped_headings for place in places_of(heading, headings)]
            places += [found[heading] for heading in column.headings if heading in found]
            if places:
                positions[column.name] = places[0]
        return positions

    def missing(self, present: Iterable[str]) -> list[str]:
        names = set(present)
        either = [" or ".join(self.one_of)] if self.one_of and names.isdisjoint(self.one_of) else []
        return [name for name in self.required if name not in names] + either


def squeeze(text: str) -> str:
    """Letters and digits only, so that `Person ID`, `person_id` and `PersonId` are one heading."""
    return re.sub(r"[\W_]", "", text.lower())


@lru_cache(maxsize=100)
def _squeezed(headings: tuple[str, ...]) -> dict[str, int]:
    return {squeeze(heading): position for position, heading in enumerate(headings)}


def places_of(mapped_heading: str, headings: Sequence[str]) -> list[int]:
    """Where a heading from column_map is. Symbols count, since `Paid $` is not `Paid %`. The exact spelling wins."""

    def plain(text: str) -> str:
        return re.sub(r"[\s_.-]", "", text.casefold())

    exact = [place for place, heading in enumerate(headings) if heading.strip() == mapped_heading]
    wanted = plain(mapped_heading)
    return exact or [place for place, heading in enumerate(headings) if wanted and plain(heading) == wanted]


@cache
def _sources() -> dict[str, dict[str, Any]]:
    sources = {}
    # The standard layout comes first, so that it wins a tie between tables.
    paths = (project_dir() / "models" / "staging").glob("*/_sources.yml")
    for path in sorted(paths, key=lambda path: (path.parent.name != "standard", path)):
        (source,) = yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))["sources"]
        if source["name"] == f"profiling_{path.parent.name}":
            sources[path.parent.name] = source
    return sources


def layout_facts(key: str) -> dict[str, Any]:
    """What each layout's own meta has under this key."""
    metas = {layout: source.get("config", {}).get("meta", {}) for layout, source in _sources().items()}
    return {layout: meta[key] for layout, meta in metas.items() if key in meta}


def fixed_positions(file_name: str) -> dict[str, list[int]]:
    """For a file whose name says what it holds: the first and last position of each field."""
    for records in layout_facts("fixed_width").values():
        for pattern, positions in records.items():
            if re.search(pattern, file_name.lower().rpartition("/")[2]):
                return positions
    return {}


def known_headings(tables: dict[str, Table]) -> set[str]:
    columns = [column for table in tables.values() for column in table.columns.values()]
    refused = [
        squeeze(name) for kinds in layout_facts("refused").values() for kind in kinds for name in kind["headings"]
    ]
    mapped = {squeeze(heading) for column in columns for heading in column.mapped_headings} - {""}
    # Words such as start_date and organization head all sorts of files, and must not change how those are judged.
    telling = [
        column
        for table in tables.values()
        for column in table.columns.values()
        if not table.is_patient_list and column.name not in table.dispensable
    ]
    return {heading for column in telling for heading in column.headings}.union(refused, mapped)


@cache
def tables() -> dict[str, Table]:
    kinds = layout_facts("kinds")["standard"]
    return {
        table["name"]: _table(table["name"], layout, table["config"]["meta"], kinds)
        for layout, source in _sources().items()
        for table in source["tables"]
    }


def _table(name: str, layout: str, meta: dict[str, Any], kinds: dict[str, Any]) -> Table:
    columns = {}
    months = dict(enumerate(meta.get("month_names", []), start=1))
    for entry, kind in meta["columns"].items():
        definition = kinds[kind]
        spellings: dict[str, str | None] = dict.fromkeys(definition.get("unknown", []))
        spellings |= {word: value for value, words in definition.get("values", {}).items() for word in words}
        for number, column in _numbered(entry):
            aliases = [
                alias.format(n=number, month=months.get(number)) for alias in meta.get("aliases", {}).get(entry, [])
            ]
            headings = tuple(squeeze(heading) for heading in [column, *aliases])
            columns[column] = Column(
                column,
                kind,
                definition["type"],
                "private" in definition or meta.get("is_private", False),
                spellings,
                headings,
                definition.get("range", ()),
            )
    supplies = meta.get("supplies", {column: column for column in columns})
    return Table(
        name=name,
        layout=layout,
        feeds=meta.get("feeds", name),
        columns=columns,
        required=[column for entry in meta["required"] for _, column in _numbered(entry)],
        one_of=meta.get("one_of", []),
        filled=meta.get("filled", []),
        supplies={column: needed for entry, needed in supplies.items() for _, column in _numbered(entry)},
        file_name=meta.get("file_name", name),
        year_column=meta.get("year_column"),
        years=meta.get("years", []),
        without=[squeeze(heading) for heading in meta.get("without", [])],
        is_joined=meta.get("is_joined", False),
        needs=meta.get("needs"),
        caution=meta.get("caution"),
        is_unquoted=meta.get("is_unquoted", False),
        is_often_empty=meta.get("is_often_empty", False),
        often_blank=meta.get("often_blank", []),
        stand_ins=meta.get("stand_ins", {}),
        span=meta.get("span", []),
        dispensable=meta.get("dispensable", []),
        risk_columns=[column for entry in meta.get("risk_columns", []) for _, column in _numbered(entry)],
        is_private=meta.get("is_private", False),
    )


def _numbered(entry: str) -> list[tuple[int, str]]:
    """`code_1..3` stands for code_1, code_2 and code_3."""
    stem, _, last = entry.partition("1..")
    return [(number, f"{stem}{number}") for number in range(1, int(last) + 1)] if last else [(1, entry)]
