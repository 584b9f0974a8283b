"""Each group's and clinician's patients to call and to review, the most urgent first.

A list is as of the last service date of any medical claim, never the clock's date. One misdated claim would change that
date, so every list states it. Patients to review come first, with the latest discharge at the top. Patients to call
follow, in the order of `_urgency`, and those with no record are listed separately. An empty list has no page.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from physician_profiling.list_wording import drug_class
from physician_profiling.report.groups import Group
from physician_profiling.report.patient_lists.panels import Panel, Panels, by_name
from physician_profiling.report.rendering import file_stem
from physician_profiling.results import gem_worklists
from physician_profiling.results.gem_worklists import Need, Person, ReviewReason, Whose
from physician_profiling.results.marts import Marts
from physician_profiling.wording import listed

FOLDER = "worklists"


@dataclass(frozen=True, slots=True)
class Task:
    """One thing to arrange. It may meet several measures or classes of drug, as one LDL test does."""

    needs: list[Need]

    @property
    def first(self) -> Need:
        return self.needs[0]

    @property
    def care(self) -> str:
        classes = [drug_class(need.medication_class) for need in self.needs if need.medication_class]
        return self.first.care_needed + (f" ({listed(classes)})" if classes else "")


@dataclass(frozen=True, slots=True)
class Call:
    person: Person
    provider_id: str | None
    clinician: str
    needs: list[Need]  # the overdue first

    @property
    def tasks(self) -> list[Task]:
        alike = defaultdict(list)
        for need in self.needs:
            alike[need.care_needed, need.status, need.last_service_date].append(need)
        return [Task(needs) for needs in alike.values()]

    @property
    def is_overdue(self) -> bool:
        return self.needs[0].status == "open"


@dataclass(frozen=True, slots=True)
class Review:
    person: Person
    provider_id: str | None
    clinician: str
    reasons: list[ReviewReason]


@dataclass
class Worklist:
    group: Group
    panel: Panel | None = None  # None for the whole group's
    reviews: list[Review] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)  # care that is overdue or due
    unrecorded: list[Call] = field(default_factory=list)  # care that may have been given before the claims begin
    parts: list["Worklist"] = field(default_factory=list)  # a group's, by clinician

    def add(self, entry: Review | Call) -> None:
        if isinstance(entry, Review):
            self.reviews.append(entry)
        elif entry.needs[0].status == "no_record":
            self.unrecorded.append(entry)
        else:
            self.calls.append(entry)

    @property
    def entries(self) -> list[Review | Call]:
        return [*self.reviews, *self.calls, *self.unrecorded]

    @property
    def title(self) -> str:
        return self.panel.title if self.panel else self.group.title

    @property
    def path(self) -> str:
        return self.panel.path_in(FOLDER) if self.panel else f"{FOLDER}/{file_stem(self.group.tin)}.html"

    @property
    def care_file(self) -> str | None:
        return self.path.removesuffix(".html") + ".csv" if self.calls or self.unrecorded else None

    @property
    def review_file(self) -> str | None:
        return self.path.removesuffix(".html") + "-to-review.csv" if self.reviews else None

    @property
    def overdue_patients(self) -> int:
        return sum(call.is_overdue for call in self.calls)


@dataclass(frozen=True)
class Worklists:
    """None is empty."""

    of_groups: dict[str, Worklist] = field(default_factory=dict)
    of_providers: dict[str, list[Worklist]] = field(default_factory=dict)  # one for each of their groups

    def everyones(self) -> Iterator[Worklist]:
        yield from self.of_groups.values()
        for worklists in self.of_providers.values():
            yield from worklists

    def widest(self) -> list[Worklist]:
        return list(self.of_groups.values() or self.everyones())


def read_worklists(marts: Marts, whose: Whose, panels: Panels) -> Worklists:
    of_groups = {tin: Worklist(panels.groups[tin]) for tin in whose.tins}
    for review in _reviews(gem_worklists.review_reasons(marts, whose), panels):
        of_groups[review.reasons[0].tin].add(review)
    for call in _calls(gem_worklists.needs(marts, whose), panels):
        of_groups[call.needs[0].tin].add(call)

    worklists = Worklists()
    for tin, worklist in of_groups.items():
        for provider_id, part in _by_clinician(worklist, panels).items():
            worklist.parts.append(part)
            worklists.of_providers.setdefault(provider_id, []).append(part)
        if whose.provider_id is None and worklist.entries:
            worklists.of_groups[tin] = worklist
    return worklists


def _reviews(reasons: list[ReviewReason], panels: Panels) -> Iterator[Review]:
    """A patient takes the place of their most urgent reason."""
    by_patient = defaultdict(list)
    for reason in reasons:
        by_patient[reason.person_id, reason.provider_id].append(reason)
    for (person_id, provider_id), own in by_patient.items():
        yield Review(panels.people[person_id], provider_id, panels.clinician(provider_id), own)


def _calls(needs: list[Need], panels: Panels) -> list[Call]:
    by_patient = defaultdict(list)
    for need in needs:
        by_patient[need.person_id, need.provider_id, need.tin, need.status == "no_record"].append(need)
    calls = [
        Call(panels.people[person_id], provider_id, panels.clinician(provider_id), sorted(own, key=_longest_overdue))
        for (person_id, provider_id, *_), own in by_patient.items()
    ]
    return sorted(calls, key=_urgency)


def _longest_overdue(need: Need) -> tuple[bool, date]:
    return need.status != "open", need.last_service_date or date.min


def _urgency(call: Call) -> tuple[object, ...]:
    """The most that is overdue, then the most in all, then the longest since it was last done."""
    statuses = [task.first.status for task in call.tasks]
    return -statuses.count("open"), -len(statuses), _longest_overdue(call.needs[0]), by_name(call.person)


def _by_clinician(whole: Worklist, panels: Panels) -> dict[str, Worklist]:
    """Patients who have no clinician are on their group's list alone."""
    parts: dict[str, Worklist] = {}
    for entry in whole.entries:
        if entry.provider_id is None:
            continue
        if entry.provider_id not in parts:
            parts[entry.provider_id] = Worklist(whole.group, panels.of(whole.group.tin, entry.provider_id))
        parts[entry.provider_id].add(entry)
    return dict(sorted(parts.items(), key=lambda item: (item[1].title, item[0])))
