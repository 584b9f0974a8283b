"""The pages and files that list a group's patients. Only the confidential report has them."""

from dataclasses import dataclass, field

from physician_profiling.list_wording import STATUSES, short_day, why_review
from physician_profiling.report.context import day
from physician_profiling.report.groups import Group
from physician_profiling.report.pages import Page
from physician_profiling.report.patient_lists.care_gaps import CareGaps, read_care_gaps
from physician_profiling.report.patient_lists.panels import Panels
from physician_profiling.report.patient_lists.spreadsheets import spreadsheets
from physician_profiling.report.patient_lists.visits import VisitPages, read_visit_pages
from physician_profiling.report.patient_lists.worklists import Worklist, Worklists, read_worklists
from physician_profiling.report.rendering import file_stem
from physician_profiling.report.scope import Scope
from physician_profiling.results import gem_worklists
from physician_profiling.results.gem_worklists import Whose
from physician_profiling.results.marts import Marts

INDEX = "worklists"
WORDS = {"STATUSES": STATUSES, "day": day, "short_day": short_day, "why_review": why_review}


@dataclass(frozen=True)
class PatientLists:
    pages: list[Page] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)  # by path
    menu: dict[str, str] = field(default_factory=dict)  # each entry's page, without ".html"
    gaps: dict[str, tuple[str, CareGaps]] = field(default_factory=dict)  # by TIN, with their page's path
    worklists: Worklists = field(default_factory=Worklists)
    visits: VisitPages = field(default_factory=VisitPages)

    def add_page(self, path: str, template: str, **data: object) -> None:
        self.pages.append(Page(path, f"patient_lists/{template}.html", WORDS | data))


def read_patient_lists(marts: Marts, wanted: Scope, groups: dict[str, Group]) -> PatientLists:
    # A clinician's hand-out has no group's pages, and their patients may be at several groups.
    whose = Whose(list(groups if wanted.only_provider else wanted.groups), wanted.only_provider)
    panels = Panels(groups, marts.provider_names(), gem_worklists.people(marts, whose))
    lists = PatientLists(
        worklists=read_worklists(marts, whose, panels), visits=read_visit_pages(marts, whose, panels, wanted.is_whole)
    )
    for tin, gaps in read_care_gaps(marts, list(wanted.groups)).items():
        path = f"care-gaps/{file_stem(tin)}.html"
        lists.gaps[tin] = path, gaps
        has_names = any(panels.people[person_id].name for person_id, _ in gaps.patients)
        lists.add_page(path, "care_gaps", group=groups[tin], gaps=gaps, people=panels.people, has_names=has_names)
    for worklist in lists.worklists.everyones():
        lists.add_page(worklist.path, "worklist", worklist=worklist)
        lists.files.update(spreadsheets(worklist))
    _add_menu(lists, lists.worklists.widest(), wanted.is_whole)
    for directory in lists.visits.of_groups.values():
        lists.add_page(directory.path, "patients", directory=directory)
    for record in lists.visits.of_panels.values():
        lists.add_page(record.path, "visits", record=record)
    return lists


def _add_menu(lists: PatientLists, worklists: list[Worklist], is_whole: bool) -> None:
    if len(worklists) == 1 and not is_whole:
        lists.menu["Worklist"] = worklists[0].path.removesuffix(".html")
    elif worklists:
        lists.menu["Worklists"] = INDEX
        lists.add_page(f"{INDEX}.html", "worklists", worklists=worklists)
