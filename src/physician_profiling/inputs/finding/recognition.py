"""Decides which table each file holds, and which layout the folder is in."""

import re
from collections import Counter
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import PurePosixPath
from urllib.parse import unquote

from physician_profiling.inputs.finding.files import InputFile
from physician_profiling.inputs.findings import Findings, Note
from physician_profiling.inputs.layouts import Table, squeeze, tables
from physician_profiling.inputs.options import Options


@dataclass
class TableFile:
    file: InputFile
    table: Table
    positions: dict[str, int]
    constants: dict[str, str]
    """Columns that the path supplies: a `column=value` folder, or a year in the name."""

    @property
    def columns(self) -> list[str]:
        return [*self.positions, *self.constants]

    @property
    def missing(self) -> list[str]:
        return self.table.missing(self.columns)


def recognize(files: list[InputFile], options: Options, findings: Findings) -> tuple[str, list[TableFile]]:
    """The layout, and the files that can be read. Every other file gets an error or a note."""
    matches = []
    best = [_best_match(file) for file in files]
    usable_workbooks = {match.file.workbook for match in best if match and match.file.workbook and not match.missing}
    for file, match in zip(files, best, strict=True):
        # A cover sheet has only its workbook's name to suggest that it is a table.
        if match and (len(match.positions) > 1 or not match.missing or file.workbook not in usable_workbooks):
            matches.append(match)
        elif file.fault and file.is_surely_data:
            findings.errors.append(f"{file.name}: {file.fault}")
        else:
            _note_unread(file, file.fault or "has the name and headings of no known table.", findings)

    layout = _layout(matches, options, findings)
    wanted = []
    for match in matches:
        if match.table.feeds in options.warehouse_tables:
            _note_unread(match.file, f"gives way to the variable {match.table.feeds}_table.", findings)
        elif match.table.layout != layout and not match.table.is_optional:
            _note_unread(match.file, f"is in the {match.table.layout} layout, not {layout}.", findings)
        else:
            wanted.append(match)

    for name in ("eligibility", "medical_claim"):
        if name not in options.warehouse_tables and not any(match.table.feeds == name for match in wanted):
            findings.errors.append(_no_file(name, layout, findings))
    faults = [(match, _fault(match)) for match in wanted]
    findings.errors += [f"{match.file.name}: {fault}" for match, fault in faults if fault]
    for match in wanted:
        _note_misspelt_headings(match, findings)
    # A file that only lacks a column is still read, so that its bad values are reported in the same run.
    return layout, [match for match in wanted if match.positions and not match.file.fault]


def _best_match(file: InputFile) -> TableFile | None:
    candidates = [
        match for table in tables().values() if _is_plausible(match := _match(file, table), _is_named(file, table))
    ]

    def fit(match: TableFile) -> tuple[bool, bool, int]:
        is_named = _is_named(file, match.table)
        # A pharmacy_claim file that lacks a column must not pass for a drug table, whose columns it has.
        is_whole = not match.missing and (is_named or not match.table.is_optional)
        return is_whole, is_named and bool(match.positions), len(match.positions)

    return max(candidates, key=fit, default=None)


def _is_named(file: InputFile, table: Table) -> bool:
    return table.layout == "standard" and re.search(squeeze(table.name), squeeze(file.name)) is not None


def _is_plausible(match: TableFile, is_named: bool) -> bool:
    table, file = match.table, match.file
    is_document = PurePosixPath(file.name).suffix.lower() in (".md", ".pdf", ".docx", ".yml", ".sql", ".json", ".log")
    if is_document and match.missing:
        return False
    if table.is_optional:
        has_exact_name = squeeze(PurePosixPath(file.name).name.split(".")[0]).removesuffix("s") == squeeze(table.name)
        has_nothing_else = not match.missing and len(match.positions) == len(file.headings) > 1
        return has_exact_name or has_nothing_else or (is_named and bool(match.positions))
    is_unreadable_namesake = not file.headings and re.search(table.file_name, file.name.lower()) is not None
    return is_named or is_unreadable_namesake or len(match.missing) <= len(table.required) / 3


def _match(file: InputFile, table: Table) -> TableFile:
    positions = table.positions(file.headings)
    path = PurePosixPath(file.name)
    partitions = [folder.split("=", 1) for folder in path.parent.parts if "=" in folder]
    constants = {
        column: unquote(partitions[position][1]).replace("__HIVE_DEFAULT_PARTITION__", "")
        for column, position in table.positions([key for key, _ in partitions]).items()
    }
    years = set(re.findall(r"\d+", path.name)) & set(map(str, table.years))
    if table.year_column and len(years) == 1:
        constants.setdefault(table.year_column, years.pop())
    return TableFile(file, table, positions, {name: text for name, text in constants.items() if name not in positions})


def _layout(matches: list[TableFile], options: Options, findings: Findings) -> str:
    if options.layout != "auto":
        return options.layout
    claims = [match for match in matches if not match.table.is_optional]
    examples = {match.table.layout: match.file.name for match in [m for m in claims if m.positions] or claims}
    if len(examples) > 1:
        found = ", ".join(f"{layout} ({name})" for layout, name in examples.items())
        findings.errors.append(f"The folder mixes layouts: {found}. Keep one, or choose with input_layout.")
        findings.raise_errors()
    return next(iter(examples), "standard")


def _fault(match: TableFile) -> str | None:
    if match.file.fault:
        return match.file.fault
    if not match.positions:
        return f"has no header: no early line names the columns of {match.table.name}."
    if match.missing:
        is_year = match.table.year_column in match.missing
        hint = " The file's name may give the year instead, as CMS's names do." if is_year else ""
        return f"lacks required columns of {match.table.name}: {', '.join(match.missing)}.{hint}"
    uses = Counter(map(squeeze, match.file.headings))
    repeated = [name for name, position in match.positions.items() if uses[squeeze(match.file.headings[position])] > 1]
    return f"has more than one column named {', '.join(repeated)}." if repeated else None


def _note_misspelt_headings(match: TableFile, findings: Findings) -> None:
    """Unknown columns are ignored, so a slip in an optional column's name would otherwise go unseen."""
    if match.table.layout != "standard":
        return
    absent = {squeeze(name): name for name in match.table.columns if name not in match.columns}
    for position, heading in enumerate(match.file.headings):
        if position not in match.positions.values() and (close := get_close_matches(squeeze(heading), absent, 1, 0.87)):
            message = f'{match.file.name}: the column "{heading}" is ignored. Should it be {absent[close[0]]}?'
            findings.notes.append(Note("column_ignored", "warning", match.table.feeds, match.file.name, None, message))


def _no_file(name: str, layout: str, findings: Findings) -> str:
    table = next(table for table in tables().values() if table.layout == layout and table.feeds == name)
    unread = [str(note.source_file) for note in findings.notes if note.check_name == "file_not_read"]
    listed = f" Not read: {', '.join(unread[:10])}{', ...' if len(unread) > 10 else ''}." if unread else ""
    return f"No {name} file in the {layout} layout: none has the columns {', '.join(table.required[:6])}.{listed}"


def _note_unread(file: InputFile, reason: str, findings: Findings) -> None:
    looks_like_data = re.search(r"\.(csv|tsv|psv|dat|gz|zip|parquet|xls|sas7bdat)", file.name.lower())
    severity = "warning" if looks_like_data or len(file.headings) > 2 else "info"
    findings.notes.append(Note("file_not_read", severity, None, file.name, None, f"Not read: {file.name} {reason}"))
