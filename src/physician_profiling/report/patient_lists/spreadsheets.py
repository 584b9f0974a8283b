"""A worklist as CSV files, in which a spreadsheet takes no text for a formula or a number.

An apostrophe precedes any text that a spreadsheet would run or alter, such as `+1 212 555 0100` or `00123`. The column
`priority` is the patient's number on the page.
"""

import csv
import io
import re
from collections.abc import Iterable, Iterator

from physician_profiling.list_wording import why_review
from physician_profiling.report.patient_lists.worklists import Call, Review, Worklist

PATIENT = ["priority", "person_id", "last_name", "first_name", "birth_date", "phone", "provider_id", "clinician"]
CARE = [
    *("status", "care_needed", "measure_id", "measure_name", "medication_class", "last_service_date", "due_date"),
    "no_record_since",
]
REVIEW = ["reason", "first_date", "last_date", "details"]
CARE_STATUSES = ("open", "due", "no_record")

# A formula, or what would become a number and lose something: leading zeros, its last digits, a point or an E.
NOT_READ_AS_TEXT = re.compile(r"\s*[=+\-@]|[\t\r\n]|(0\d+|\d{12,}|\d*\.\d+|[\d.]+[eE][-+]?\d+)$")


def spreadsheets(worklist: Worklist) -> dict[str, bytes]:
    """By path."""
    files = {}
    if worklist.care_file:
        files[worklist.care_file] = _csv(PATIENT + CARE, _care_rows(worklist))
    if worklist.review_file:
        files[worklist.review_file] = _csv(PATIENT + REVIEW, _review_rows(worklist))
    return files


def _care_rows(worklist: Worklist) -> Iterator[list[object]]:
    """By status, and within it in the page's order."""
    calls = [(_patient(place, call), call) for place, call in enumerate(worklist.calls + worklist.unrecorded, start=1)]
    for status in CARE_STATUSES:
        for patient, call in calls:
            for need in (need for need in call.needs if need.status == status):
                measure = [need.measure_id, need.measure_name, _as_text(need.medication_class)]
                since = need.history_start_date if status == "no_record" else None
                yield [*patient, status, need.care_needed, *measure, need.last_service_date, need.due_date, since]


def _review_rows(worklist: Worklist) -> Iterator[list[object]]:
    for place, review in enumerate(worklist.reviews, start=1):
        for row in review.reasons:
            yield [*_patient(place, review), row.reason, row.first_date, row.last_date, why_review(row)]


def _patient(place: int, entry: Call | Review) -> list[object]:
    person = entry.person
    names = map(_as_text, [person.person_id, person.last_name, person.first_name])
    return [place, *names, person.birth_date, *map(_as_text, [person.phone, entry.provider_id, entry.clinician])]


def _as_text(value: str | None) -> str | None:
    return f"'{value}" if value and NOT_READ_AS_TEXT.match(value) else value


def _csv(header: list[str], rows: Iterable[list[object]]) -> bytes:
    text = io.StringIO()
    text.write(",".join(header) + "\r\n")
    # Text is quoted throughout, so that a spreadsheet that splits at semicolons finds no formula inside it.
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    # Without a byte-order mark, Excel garbles accented names.
    return text.getvalue().encode("utf-8-sig")
