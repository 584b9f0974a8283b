"""CMS's assignment list report (ALR). Only a file's name says which months it covers, and which delivery it is of."""

import filecmp
import re
from collections import defaultdict
from datetime import date, timedelta
from typing import NamedTuple

from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.findings import Findings, Note
from physician_profiling.inputs.layouts import PATIENT_LIST

TABLE = "alr_table_1_4"
REPORT_NAME = re.compile(r"(?<![a-z])[aq]alr[._]")
TABLE_NUMBER = re.compile(r"(?<!\d)1-(\d)(?!\d)")
QUARTER = re.compile(r"(?<!\d)(20\d\d)[-_. ]?q([1-4])(?!\d)")
# Y2023 is the year that an annual list covers. Without it, D259999 is the performance year 2025, and no date.
YEAR = re.compile(r"aalr[._](?:y?20(\d\d)(?!\d)|d(\d\d)9999)")
STAMP = re.compile(r"d\d{6}[._]t\d+")
ACO = re.compile(r"(?<![a-z0-9])a\d{4}(?=[._]aco)")
ONE_DAY = timedelta(days=1)
NO_MONTHS = (
    "is table 1-4 of an assignment list report, but its name does not say which months it covers. Keep CMS's name for "
    "the file, or put its quarter or year in the name, as in QALR.2025Q1_1-4.csv or AALR.Y2024_1-4.csv."
)


class Delivery(NamedTuple):
    match: TableFile
    aco: str
    day_after: date
    """The day after the twelve months that it covers."""
    is_quarterly: bool
    stamp: str


def is_in_report(name: str) -> bool:
    return bool(REPORT_NAME.search(name.lower()))


def is_table_1_4(match: TableFile) -> bool:
    """By its headings. Failing those, by its name, so that a faulty one is not taken for a table that is not needed."""
    file, base = match.file, match.file.name.lower().rpartition("/")[2]
    if not match.missing:
        return True
    if file.is_document or not is_in_report(file.name):
        return False
    if numbers := TABLE_NUMBER.findall(base):
        return numbers[-1] == "4"
    return "pcs_count" in match.columns or (bool(file.fault) and is_in_report(base))


def with_dates(matches: list[TableFile], findings: Findings) -> list[TableFile]:
    """The matches, less each list that another replaces. Those that stay are given the days on which they apply."""
    kept, deliveries = [], []
    for match in matches:
        if match.table.name != TABLE or match.file.fault:
            kept.append(match)
        elif delivery := _delivery(match):
            deliveries.append(delivery)
        else:
            findings.errors.append(f"{match.file.name}: {NO_MONTHS}")

    # A renamed file may have lost its ACO's number, which matters only among several.
    has_several_acos = len({delivery.aco for delivery in deliveries} - {""}) > 1
    by_aco: dict[str, dict[date, list[Delivery]]] = defaultdict(lambda: defaultdict(list))
    for delivery in deliveries:
        by_aco[delivery.aco if has_several_acos else ""][delivery.day_after].append(delivery)
    for by_end in by_aco.values():
        # Lists overlap by nine months. Each day goes to the first that covers it, so that no period mixes two lists.
        first_free_day = date.min
        for day_after, rivals in sorted(by_end.items()):
            match = _choose(rivals, findings).match
            first_day = max(first_free_day, day_after.replace(year=day_after.year - 1))
            _set_dates(match, first_day, day_after - ONE_DAY, findings)
            kept.append(match)
            first_free_day = day_after
    return kept


def _delivery(match: TableFile) -> Delivery | None:
    """A zip's name speaks for a file inside it that has none of CMS's own."""
    parts = match.file.name.lower().split("/")
    named = [place for place, part in enumerate(parts) if is_in_report(part)]
    name = "/".join(parts[named[-1] if named else -1 :])
    aco, stamp = ("".join(pattern.findall(name)[:1]) for pattern in (ACO, STAMP))
    if year := YEAR.search(name):
        return Delivery(match, aco, date(2000 + int(year[1] or year[2]) + 1, 1, 1), False, stamp)
    if quarter := QUARTER.search(name):
        years_on, months = divmod(3 * int(quarter[2]), 12)
        return Delivery(match, aco, date(int(quarter[1]) + years_on, months + 1, 1), True, stamp)
    return None


def _choose(rivals: list[Delivery], findings: Findings) -> Delivery:
    """Of the lists for the same twelve months: the fourth quarter's before an annual one, then the latest stamp."""
    *others, chosen = sorted(rivals, key=lambda rival: (rival.is_quarterly, rival.stamp, rival.match.file.name))
    for other in others:
        name, chosen_name = other.match.file.name, chosen.match.file.name
        if filecmp.cmp(other.match.file.path, chosen.match.file.path, shallow=False):
            severity, reason = "info", f"is a copy of {chosen_name}."
        elif other.is_quarterly != chosen.is_quarterly:
            severity, reason = "info", f"covers the same months as the quarterly list {chosen_name}."
        elif other.stamp and other.stamp != chosen.stamp:
            severity = "warning"
            reason = f"covers the same months as {chosen_name}, whose name has a later date. Keep only the newer."
        else:
            findings.errors.append(
                f"{name}: covers the same months as {chosen_name}, and their names do not say which is the later "
                "delivery. Keep only one."
            )
            continue
        message = f"Not read: {name} {reason}"
        findings.notes.append(Note("assignment_list_replaced", severity, PATIENT_LIST, name, None, message))
    return chosen


def _set_dates(match: TableFile, first_day: date, last_day: date, findings: Findings) -> None:
    match.constants |= {"in_force_from": first_day.isoformat(), "in_force_to": last_day.isoformat()}
    message = f"{match.file.name}: is the patient list for periods that end on any day from {first_day} to {last_day}."
    findings.notes.append(Note("assignment_list_dates", "info", PATIENT_LIST, match.file.name, None, message))
