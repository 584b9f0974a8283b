"""Decides which layout the folder is in, and what becomes of each file: it is read, refused or passed over."""

import re
from collections import Counter
from difflib import get_close_matches
from functools import lru_cache

from physician_profiling.inputs.delivery_counts import is_count_file
from physician_profiling.inputs.finding import assignment_reports, patient_lists, strangers
from physician_profiling.inputs.finding.files import InputFile
from physician_profiling.inputs.finding.matching import TableFile, best_matches, match_to
from physician_profiling.inputs.finding.suggestions import likeliest_headings
from physician_profiling.inputs.findings import Findings, Note
from physician_profiling.inputs.layouts import CLAIM_TABLES, PATIENT_LIST, Table, layout_facts, places_of, squeeze
from physician_profiling.inputs.options import Options

# How like a column's name an unused heading must be to cause a warning. A look-up's few headings are all suspect.
LIKENESS_IN_CLAIMS, LIKENESS_IN_LOOKUPS = 0.72, 0.4
# Any month will do for a CCLF8 that only adds to a roster.
NO_MONTH = "1900-02-01"


def recognize(
    files: list[InputFile], tables: dict[str, Table], options: Options, findings: Findings
) -> tuple[str, list[TableFile]]:
    """The layout, and the files that can be read. Every other file gets an error or a note."""
    lists, others = [], []
    for file in files:
        listed = patient_lists.match_to_list(file, tables, options.reads_attribution)
        if listed and not options.reads_attribution:
            patient_lists.note_unread(listed, findings)
        elif _is_unusable(file, findings):
            continue
        elif listed:
            lists.append(listed)
        elif not _is_of_unwanted_kind(file, findings):
            others.append(file)

    matches, refused = [], []
    best = [*best_matches(others, patient_lists.other_tables(tables)), *lists]
    usable_workbooks = {match.file.workbook for match in best if match and match.file.workbook and not match.missing}
    for file, match in zip([*others, *(listed.file for listed in lists)], best, strict=True):
        # A cover sheet has only its workbook's name to suggest that it is a table.
        telling = match.positions.keys() - set(match.table.dispensable) if match else set()
        if match and (len(telling) > 1 or not match.missing or file.workbook not in usable_workbooks):
            matches.append(match)
        elif fault := _fault_of_stranger(file, tables):
            findings.errors.append(f"{file.name}: {fault}")
            refused.append(file)
        else:
            _note_unread(file, "matches no input table by its name or its headings.", findings)

    layout = _layout(matches, options, findings)
    wanted = _wanted(matches, layout, tables, options, findings)
    # A table whose file only needs its headings mapped has its error already.
    unmapped = [match for file in refused if (match := _likeliest_match(file, tables))]
    for name in ("eligibility", "medical_claim"):
        if name not in options.warehouse_tables and not any(_is_source_of(match, name) for match in wanted + unmapped):
            findings.errors.append(_no_file(name, layout, tables, findings))
    if options.reads_attribution and not lists and PATIENT_LIST not in options.warehouse_tables:
        findings.errors.append(patient_lists.why_there_is_none(files))
    wanted = assignment_reports.with_dates(wanted, findings)
    findings.errors += faults_of(wanted)
    for match in wanted:
        _note_misspelt_headings(match, findings)
        patient_lists.note_ignored_ends(match, findings)
    # A file that only lacks a column is still read, so that its bad values are reported in the same run.
    return layout, [match for match in wanted if match.positions and not match.file.fault]


def faults_of(matches: list[TableFile]) -> list[str]:
    return [f"{match.file.name}: {fault}" for match in matches if (fault := _fault(match))]


def _is_unusable(file: InputFile, findings: Findings) -> bool:
    """Whether it has no rows to give, whatever table it may be of."""
    if file.left_out:
        check_name, severity = ("file_not_read", "warning") if file.workbook else ("file_not_needed", "info")
        message = f"Not read: {file.name} {file.left_out}"
        findings.notes.append(Note(check_name, severity, None, file.name, None, message))
        return True
    if strangers.is_unfinished(file):
        findings.errors.append(f"{file.name}: is an unfinished download. Finish it, {strangers.MOVE_IT}")
        return True
    if is_count_file(file) and not file.fault:
        return True
    if file.is_empty and not file.record:
        _note_unread(file, "is empty. If it should have rows, export or download it again.", findings)
        return True
    return False


def _is_of_unwanted_kind(file: InputFile, findings: Findings) -> bool:
    """Whether it is one of the files that we know and either do not need or cannot use."""
    headings = set(map(squeeze, file.headings))

    def is_of(kind: dict) -> bool:
        # Only its headings can show that such a file is not needed, so it must be readable.
        if "without" in kind and (file.fault or not headings.isdisjoint(map(squeeze, kind["without"]))):
            return False
        is_named = re.search(kind["name"], file.name.lower().rpartition("/")[2]) if "name" in kind else False
        is_in_path = re.search(kind["path"], file.name.lower()) if "path" in kind else False
        return bool(is_named or is_in_path or headings.intersection(map(squeeze, kind.get("headings", []))))

    for kind in (kind for kinds in layout_facts("not_needed").values() for kind in kinds if is_of(kind)):
        message = f"Not read: {file.name} is {kind['what']}, which is not needed."
        findings.notes.append(Note("file_not_needed", "info", None, file.name, None, message))
        return True
    for kind in (kind for kinds in layout_facts("refused").values() for kind in kinds if is_of(kind)):
        findings.errors.append(f"{file.name}: {kind['reason']}")
        return True
    return False


def _fault_of_stranger(file: InputFile, tables: dict[str, Table]) -> str | None:
    """For a file of no known table: what stops the run, if results without it might lack claims."""
    if file.is_document or file.fault:
        return strangers.why_unreadable(file, tables)
    if match := _likeliest_match(file, tables):
        return _lacks_columns(match)
    return strangers.why_unreadable(file, tables) or strangers.why_like_claims(file)


def _likeliest_match(file: InputFile, tables: dict[str, Table]) -> TableFile | None:
    """The claims or enrollment table that the file would be, if its headings mean what they suggest."""
    if file.is_document or file.fault:
        return None
    likely = {}
    for match in (match_to(file, tables[name]) for name in CLAIM_TABLES):
        unexplained = len(match.missing) - len(_suggestions(match))
        if unexplained <= len(match.table.required) / 5 and (len(match.table.required) > 2 or _is_enrollment(file)):
            likely[len(match.table.required) - unexplained, match.table.name] = match
    return likely[max(likely)] if likely else None


def _is_enrollment(file: InputFile) -> bool:
    """A person and a date are in many tables besides."""
    return bool(re.search(r"elig|enrol|coverage|member", file.name.lower().rpartition("/")[2]))


def _layout(matches: list[TableFile], options: Options, findings: Findings) -> str:
    if options.layout != "auto":
        return options.layout
    claims = [match for match in matches if not match.table.is_optional]
    claims = [match for match in claims if match.positions] or claims
    borrowed = {name for match in claims for name in _borrowed_by(match.table.layout)}
    examples = {match.table.layout: match.file.name for match in claims if match.table.name not in borrowed}
    if len(examples) > 1:
        found = ", ".join(f"{layout} ({name})" for layout, name in examples.items())
        findings.errors.append(f"The folder mixes layouts: {found}. Keep one, or choose with input_layout.")
        findings.raise_errors()
    return next(iter(examples), "standard")


def _borrowed_by(layout: str) -> list[str]:
    """The standard tables that take the place of the layout's own, when the folder has them."""
    return layout_facts("borrows").get(layout, [])


def _wanted(
    matches: list[TableFile], layout: str, tables: dict[str, Table], options: Options, findings: Findings
) -> list[TableFile]:
    given = {match.table.name for match in matches}.union(options.warehouse_tables)
    borrowed = given.intersection(_borrowed_by(layout))
    wanted = []
    for match in matches:
        table = match.table
        if table.layout == layout and table.feeds in borrowed:
            match.is_supplement = True
            if "delivery_date" in match.missing:
                match.constants["delivery_date"] = NO_MONTH
            wanted.append(match)
        elif table.feeds in options.warehouse_tables and (table.layout == "standard" or not table.is_optional):
            _note_unread(match.file, f"is replaced by the table that {table.feeds}_table names.", findings)
        elif table.layout == layout or table.is_optional or table.name in borrowed:
            wanted.append(match)
        elif not match.positions and (fault := _fault_of_stranger(match.file, tables)):
            # Only its name, such as inpatient.xlsx, is of another layout. What it holds may be of this one.
            findings.errors.append(f"{match.file.name}: {fault}")
        else:
            _note_unread(match.file, f"is in the {table.layout} layout, not {layout}.", findings)
    return wanted


def _is_source_of(match: TableFile, name: str) -> bool:
    """A facility's base file has whole claims, though it is joined to lines. Part D months are no enrollment."""
    return match.table.feeds == name and (name == "medical_claim" or not match.table.is_joined)


def _fault(match: TableFile) -> str | None:
    if match.file.fault:
        return match.file.fault
    if not match.positions and not _suggestions(match):
        return f"has no header: none of its first lines names the columns of {match.table.name}. Add a header row."
    if match.missing:
        return _lacks_columns(match)
    uses = Counter(map(squeeze, match.file.headings))
    repeated = []
    for name, position in match.positions.items():
        mapped = match.table.columns[name].mapped_headings
        places = {place for heading in mapped for place in places_of(heading, match.file.headings)}
        if (len(places) or uses[squeeze(match.file.headings[position])]) > 1:
            repeated.append(name)
    return f"has more than one column named {', '.join(repeated)}. Keep only one." if repeated else None


def _suggestions(match: TableFile) -> dict[str, str]:
    if match.table.is_private:
        return {}
    unused = match.unused_headings if match.file.headings else match.file.first_row
    return likeliest_headings((name for either in match.missing for name in either.split(" or ")), unused)


def _lacks_columns(match: TableFile) -> str:
    hint = " Add them, or list your own headings for them in a column_map table."
    if match.table.year_column in match.missing:
        hint = " The file's name may give the year instead, as CMS's names do."
    elif "delivery_date" in match.missing:
        hint = " Keep CMS's name for the file, or put its month in the name, as in cclf8_2023-05.csv."
    elif guesses := _suggestions(match):
        pairs = ", ".join(f'"{heading.strip()}" for {name}' for name, heading in guesses.items())
        hint = (
            f" The likeliest headings: {pairs}. If that is right, list them in a file column_map.csv in the same "
            "folder, with the columns table_name, column_name and source_column."
        )
    return f"lacks required columns of {match.table.name}: {', '.join(match.missing)}.{hint}"


def _note_misspelt_headings(match: TableFile, findings: Findings) -> None:
    """Unknown columns are ignored, so a slip in an optional column's name would otherwise go unseen."""
    if match.table.layout != "standard":
        return
    absent = tuple(
        name for name, column in match.table.columns.items() if column.headings and name not in match.columns
    )
    least = LIKENESS_IN_LOOKUPS if match.table.is_optional else LIKENESS_IN_CLAIMS
    for heading, name in _likely_slips(tuple(match.unused_headings), absent, least).items():
        message = f'{match.file.name}: the column "{heading}" is ignored. Should it be {name}? If so, rename it.'
        findings.notes.append(Note("column_ignored", "warning", match.table.feeds, match.file.name, None, message))


@lru_cache(maxsize=100)
def _likely_slips(headings: tuple[str, ...], absent: tuple[str, ...], least: float) -> dict[str, str]:
    slips = {heading: name for name, heading in likeliest_headings(absent, headings, least).items()}
    spelt = {squeeze(name): name for name in absent}
    for heading in headings:
        if close := get_close_matches(squeeze(heading), spelt, 1, 0.87):
            slips[heading] = spelt[close[0]]
    return slips


def _no_file(name: str, layout: str, tables: dict[str, Table], findings: Findings) -> str:
    table = next(
        table for table in tables.values() if table.layout == layout and table.feeds == name and not table.is_joined
    )
    unread = [str(note.source_file) for note in findings.notes if note.check_name == "file_not_read"]
    listed = f" Not read: {', '.join(unread[:10])}{', ...' if len(unread) > 10 else ''}." if unread else ""
    return (
        f"No {name} file in the {layout} layout: none has the columns {', '.join(table.required[:6])}. "
        f"Supply one, or list your own headings for those columns in a column_map table.{listed}"
    )


def _note_unread(file: InputFile, reason: str, findings: Findings) -> None:
    severity = "warning" if strangers.looks_like_data(file) else "info"
    findings.notes.append(Note("file_not_read", severity, None, file.name, None, f"Not read: {file.name} {reason}"))
