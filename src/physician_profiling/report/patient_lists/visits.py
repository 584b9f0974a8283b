"""Every visit of each group's patients, counted or not, on a page for each clinician."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from physician_profiling.list_wording import whether_counted, why_attributed
from physician_profiling.report.groups import Group
from physician_profiling.report.patient_lists.panels import Panel, Panels, by_name
from physician_profiling.report.rendering import file_stem
from physician_profiling.results import gem_visits
from physician_profiling.results.gem_visits import Patient, Visit
from physician_profiling.results.gem_worklists import Person, Whose
from physician_profiling.results.marts import Marts
from physician_profiling.wording import label

FOLDER = "visits"
LINES_HELD_AT_ONCE = 200_000


class Line(NamedTuple):
    day: date
    clinician: str
    practice: str
    claim: str
    counted: str
    is_counted: bool


class VisitReader:
    """A large population's visits do not fit in memory, so a few groups' are read at a time, as pages are written."""

    def __init__(self, marts: Marts, whose: Whose, patients: list[Patient], panels: Panels, names_others: bool) -> None:
        self._marts, self._provider_id, self._panels, self._names_others = (
            marts,
            whose.provider_id,
            panels,
            names_others,
        )
        self._group_names = marts.group_names()
        self._batches = _batches(patients)
        self._batch: list[str] = []
        self._visits: dict[str, list[Visit]] = {}

    def lines(self, tin: str, person_id: str) -> Iterator[Line]:
        """As this group is shown them."""
        if self._batch is not self._batches[tin]:
            self._batch, self._visits = self._batches[tin], defaultdict(list)
            for visit in gem_visits.visits(self._marts, Whose(self._batch, self._provider_id)):
                self._visits[visit.person_id].append(visit)
        others: dict[str, int] = {}
        for visit in self._visits[person_id]:
            claim = f"{visit.claim_id} line {visit.claim_line_number}"
            counted = whether_counted(visit.specialty, visit.reason)
            yield Line(visit.service_date, *self._who_and_where(visit, tin, others), claim, counted, not visit.reason)

    def _who_and_where(self, visit: Visit, tin: str, others: dict[str, int]) -> tuple[str, str]:
        clinician = self._panels.clinician(visit.provider_id)
        if visit.tin == tin:
            return clinician, "This group"
        if self._names_others:
            return clinician, self._group_names.get(visit.tin, visit.tin) if visit.tin else "No tax id"
        # A hand-out names no other practice, whose TIN may be a Social Security number, nor its clinicians.
        is_ours = visit.provider_id is None or visit.provider_id in self._panels.groups[tin].roster
        practice = f"Other practice {others.setdefault(visit.tin, len(others) + 1)}" if visit.tin else "No tax id"
        return clinician if is_ours else "Outside clinician", practice


def _batches(patients: list[Patient]) -> dict[str, list[str]]:
    """By TIN, the TINs that are read with it."""
    lines: Counter[str] = Counter()
    for patient in patients:
        lines[patient.tin] += patient.lines
    batches: dict[str, list[str]] = {}
    batch: list[str] = []
    held = 0
    for tin, count in lines.items():
        if held + count > LINES_HELD_AT_ONCE:
            batch, held = [], 0
        batch.append(tin)
        held += count
        batches[tin] = batch
    return batches


@dataclass(frozen=True, slots=True)
class Entry:
    """A patient of one panel."""

    person: Person
    attributions: list[Patient]  # one for each specialty

    @property
    def anchor(self) -> str:
        return f"patient-{file_stem(self.person.person_id)}"

    @property
    def why(self) -> str:
        reasons = [
            f"{label(row.specialty)}: {why_attributed(row.visit_count, row.decided_by)}." for row in self.attributions
        ]
        return " ".join(reasons)

    @property
    def line_count(self) -> int:
        return self.attributions[0].lines


@dataclass(frozen=True)
class Record:
    """One panel's visits."""

    panel: Panel
    entries: list[Entry]
    reader: VisitReader

    @property
    def path(self) -> str:
        return self.panel.path_in(FOLDER)

    def lines(self, entry: Entry) -> Iterator[Line]:
        return self.reader.lines(self.panel.group.tin, entry.person.person_id)


@dataclass(frozen=True)
class Directory:
    """A group's patients, each with the record that has their visits."""

    group: Group
    records: list[Record]

    @property
    def path(self) -> str:
        return f"{FOLDER}/{file_stem(self.group.tin)}.html"

    @property
    def entries(self) -> list[tuple[Entry, Record]]:
        pairs = [(entry, record) for record in self.records for entry in record.entries]
        return sorted(pairs, key=lambda pair: by_name(pair[0].person))


@dataclass(frozen=True)
class VisitPages:
    """Only those that have a visit to show."""

    of_groups: dict[str, Directory] = field(default_factory=dict)
    of_panels: dict[tuple[str, str | None], Record] = field(default_factory=dict)  # by TIN and provider, in that order
    of_providers: dict[str, list[Record]] = field(default_factory=dict)


def read_visit_pages(marts: Marts, whose: Whose, panels: Panels, names_others: bool) -> VisitPages:
    patients = gem_visits.patients(marts, whose)
    reader = VisitReader(marts, whose, patients, panels, names_others)
    by_panel: dict[tuple[str, str | None], dict[str, list[Patient]]] = defaultdict(lambda: defaultdict(list))
    for patient in patients:
        by_panel[patient.tin, patient.provider_id][patient.person_id].append(patient)

    pages, by_group = VisitPages(), defaultdict(list)
    for (tin, provider_id), own in by_panel.items():
        entries = [Entry(panels.people[person_id], attributions) for person_id, attributions in own.items()]
        record = Record(panels.of(tin, provider_id), sorted(entries, key=lambda entry: by_name(entry.person)), reader)
        by_group[tin].append(record)
        if any(entry.line_count for entry in entries):
            pages.of_panels[tin, provider_id] = record
            if provider_id is not None:
                pages.of_providers.setdefault(provider_id, []).append(record)
    if whose.provider_id is None:
        for tin in dict.fromkeys(tin for tin, _ in pages.of_panels):
            pages.of_groups[tin] = Directory(panels.groups[tin], by_group[tin])
    return pages
