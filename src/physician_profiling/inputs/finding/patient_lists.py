"""Which files are a supplied list of patients (rule P3).

A build that does not use the list passes over such a file however faulty it is, so none may be claims or enrollment.
"""

import re
from collections.abc import Collection
from pathlib import PurePosixPath

from physician_profiling.inputs.finding import assignment_reports, strangers
from physician_profiling.inputs.finding.files import InputFile, is_document_name
from physician_profiling.inputs.finding.matching import TableFile, best_match, match_to
from physician_profiling.inputs.finding.suggestions import words_of
from physician_profiling.inputs.findings import Findings, Note
from physician_profiling.inputs.layouts import PATIENT_LIST, Table

FOLDER_NAME = re.compile(r"attributions?([.]\w+)?")
ENDING_WORDS = {"end", "term", "termination", "thru", "through", "expiration", "month", "quarter", "year", "period"}


def match_to_list(file: InputFile, tables: dict[str, Table], is_wanted: bool) -> TableFile | None:
    if file.left_out:
        return None
    listed = match_to(file, tables[assignment_reports.TABLE])
    if not assignment_reports.is_table_1_4(listed):
        listed = match_to(file, tables[PATIENT_LIST])
        if not _is_plausible(listed):
            return None
    rival = best_match(file, other_tables(tables))
    return None if rival and _gives_way(listed, rival, is_wanted) else listed


def _gives_way(listed: TableFile, rival: TableFile, is_wanted: bool) -> bool:
    """For a file that could be of another table too."""
    has_fewer_columns = len(listed.positions) < len(rival.positions)
    if not rival.missing:
        # Only a whole list that the build asks for can take a file from another table, and never from the claims.
        return has_fewer_columns or bool(listed.missing) or not is_wanted or not rival.table.is_optional
    if listed.table.name == assignment_reports.TABLE:
        return False
    is_only_in_its_folder = bool(listed.missing) and PATIENT_LIST not in _own_name(listed.file.name)
    return has_fewer_columns or is_only_in_its_folder


def other_tables(tables: dict[str, Table]) -> list[Table]:
    return [table for table in tables.values() if not table.is_patient_list]


def is_named_as_list(name: str) -> bool:
    """By a path alone: a file named for the list, or one in a folder of just that name."""
    own_name = _own_name(name)
    if is_document_name(name) or strangers.CLAIMS_NAME.search(own_name):
        return False
    folders = [folder for folder in PurePosixPath(name.lower()).parent.parts if "=" not in folder]
    return PATIENT_LIST in own_name or bool(folders and FOLDER_NAME.fullmatch(folders[-1]))


def _own_name(name: str) -> str:
    """The file's, or its worksheet's if that one is named for the list."""
    base = name.lower().rpartition("/")[2]
    sheet = base.partition("[")[2]
    return sheet if PATIENT_LIST in sheet else base


def _is_plausible(match: TableFile) -> bool:
    file, own_name = match.file, _own_name(match.file.name)
    if assignment_reports.is_in_report(file.name) and PATIENT_LIST not in own_name:
        return False
    if match.missing:
        may_have_rows = bool(match.positions or file.fault) or strangers.looks_like_data(file)
        return may_have_rows and is_named_as_list(file.name)
    if PATIENT_LIST in own_name or match.is_mapped:
        return True
    # Enrollment under the wrong headings has a person, two dates and perhaps a TIN too.
    may_be_claims = strangers.CLAIMS_NAME.search(own_name)
    return not may_be_claims and (PATIENT_LIST in file.name.lower() or match.has_nothing_else)


def note_unread(match: TableFile, findings: Findings) -> None:
    what = "a patient list" if match.table.name == PATIENT_LIST else "part of an ACO's assignment list report"
    message = f"Not read: {match.file.name} is {what}. To attribute patients by it, set gem_attribution to supplied."
    findings.notes.append(Note("patient_list_not_read", "info", PATIENT_LIST, match.file.name, None, message))


def note_ignored_ends(match: TableFile, findings: Findings) -> None:
    """A list whose dates are ignored would keep everyone who was ever on it."""
    if match.table.name != PATIENT_LIST or "end_date" in match.columns:
        return
    if headings := [heading.strip() for heading in match.unused_headings if words_of(heading) & ENDING_WORDS]:
        message = (
            f'{match.file.name}: there is no end_date, so no row ever ends, and the column "{headings[0]}" is ignored. '
            "If it says when a row applies, give that as start_date and end_date."
        )
        findings.notes.append(Note("patient_list_undated", "warning", PATIENT_LIST, match.file.name, None, message))


def why_there_is_none(files: Collection[InputFile]) -> str:
    if any(assignment_reports.is_in_report(file.name) for file in files):
        return (
            "gem_attribution is supplied, but the assignment list report in the folder lacks table 1-4, which has each "
            "person's TINs and NPIs. Supply that table: its file's name ends in _1-4.csv."
        )
    return (
        "gem_attribution is supplied, but no file is a patient list. Supply a file named attribution with the columns "
        "person_id and tin, or table 1-4 of CMS's assignment list report. Or set gem_attribution to claims."
    )
