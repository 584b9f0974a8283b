"""Which table a file holds, going by its headings and its path."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import PurePosixPath
from urllib.parse import unquote

from physician_profiling.inputs.finding.files import InputFile
from physician_profiling.inputs.layouts import Table, squeeze

# The day of a delivery, in CMS's name for a CCLF file; else its month, as someone who renames the file might write it.
DELIVERY_DATES = (r"\.d(\d\d)(\d\d)(\d\d)\.t\d", r"(?<!\d)20(\d\d)[-_/]?(0[1-9]|1[0-2])(?:[-_]?([0-3]\d))?(?!\d)")
# What Spark, DuckDB, Arrow and Hive call the files that they write.
PART_NAME = re.compile(r"(part|data)?[-_.0-9a-f]+(\.(snappy|zstd|gz))?(\.parquet|\.csv)?")


@dataclass
class TableFile:
    file: InputFile
    table: Table
    positions: dict[str, int]
    constants: dict[str, str]
    """Columns that the path supplies: a `column=value` folder, or a year or date in the name."""
    is_supplement: bool = False
    """True when a standard table takes this one's place, and takes from it only what it lacks."""

    @property
    def columns(self) -> list[str]:
        return [*self.positions, *self.constants]

    @property
    def missing(self) -> list[str]:
        return self.table.missing(self.columns)

    @property
    def has_nothing_else(self) -> bool:
        return not self.missing and len(self.positions) == len(self.file.headings) > 1

    @property
    def is_mapped(self) -> bool:
        return not self.missing and any(self.table.columns[name].mapped_headings for name in self.positions)

    @property
    def unused_headings(self) -> list[str]:
        used = set(self.positions.values())
        return [heading for position, heading in enumerate(self.file.headings) if position not in used]


def best_matches(files: list[InputFile], tables: Collection[Table]) -> list[TableFile | None]:
    """The partitions of one data set differ only in their folders' values and their own numbers, so one decides."""
    chosen: dict[tuple, Table | None] = {}
    matches = []
    for file in files:
        folders, _, base = file.name.rpartition("/")
        is_partition = "=" in folders and PART_NAME.fullmatch(base)
        alike = (re.sub(r"=[^/]*", "=", folders) if is_partition else file.name, file.fault, *file.headings)
        if alike not in chosen:
            first = best_match(file, tables)
            chosen[alike] = first.table if first else None
        table = chosen[alike]
        matches.append(match_to(file, table) if table else None)
    return matches


def best_match(file: InputFile, tables: Iterable[Table]) -> TableFile | None:
    headings = set(map(squeeze, file.headings))
    possible = [match_to(file, table) for table in tables if headings.isdisjoint(table.without)]

    def fit(match: TableFile) -> tuple[bool, bool, bool, int]:
        is_named = _is_named(file, match.table)
        # A pharmacy_claim file that lacks a column must not pass for a drug table, whose columns it has.
        is_whole = not match.missing and (is_named or not match.table.is_optional)
        return _is_unmistakable(match), is_whole, is_named and bool(match.positions), len(match.positions)

    return max(filter(_is_plausible, possible), key=fit, default=None)


def _is_named(file: InputFile, table: Table) -> bool:
    return table.layout == "standard" and re.search(squeeze(table.name), squeeze(file.name)) is not None


def _is_unmistakable(match: TableFile) -> bool:
    """A public look-up has headings that nothing else has, whatever the file is called."""
    return match.table.is_optional and match.table.layout != "standard" and not match.missing


def _is_plausible(match: TableFile) -> bool:
    table, file = match.table, match.file
    is_named = _is_named(file, table)
    if file.is_document and match.missing:
        return False
    if table.is_optional and table.layout == "standard":
        has_exact_name = squeeze(PurePosixPath(file.name).name.split(".")[0]).removesuffix("s") == squeeze(table.name)
        return has_exact_name or match.has_nothing_else or match.is_mapped or (is_named and bool(match.positions))
    # A file that is refused anyway must not be taken for another layout's by its name alone.
    is_unreadable = not file.headings and not (file.fault and file.is_surely_data)
    is_unreadable_namesake = is_unreadable and re.search(table.file_name, file.name.lower()) is not None
    return is_named or is_unreadable_namesake or len(match.missing) <= len(table.required) / 3


def match_to(file: InputFile, table: Table) -> TableFile:
    positions = table.positions(file.headings)
    path = PurePosixPath(file.name)
    partitions = [folder.split("=", 1) for folder in path.parent.parts if "=" in folder]
    constants = {
        column: unquote(partitions[position][1]).replace("__HIVE_DEFAULT_PARTITION__", "")
        for column, position in table.positions([key for key, _ in partitions]).items()
    }
    if table.year_column:
        first, last = table.years
        years = {text for text in re.findall(r"(?<!\d)\d{4}(?!\d)", path.name) if first <= int(text) <= last}
        if len(years) == 1:
            constants.setdefault(table.year_column, years.pop())
    if "delivery_date" in table.columns and (day := delivery_date(file.name)):
        constants.setdefault("delivery_date", day)
    return TableFile(file, table, positions, {name: text for name, text in constants.items() if name not in positions})


def delivery_date(name: str) -> str | None:
    for pattern in DELIVERY_DATES:
        if found := re.findall(pattern, name.lower()):
            year, month, day = found[-1]
            return f"20{year}-{month}-{day or '01'}"
    return None
