"""The pages and files that list a group's patients. Only the confidential report has them."""

from dataclasses import dataclass, field

from physician_profiling.report.groups import Group
from physician_profiling.report.pages import Page
from physician_profiling.report.patient_lists.care_gaps import CareGaps, read_care_gaps
from physician_profiling.report.rendering import file_stem
from physician_profiling.report.scope import Scope
from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class PatientLists:
    pages: list[Page] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)  # by path
    menu: dict[str, str] = field(default_factory=dict)  # each entry's page, without ".html"
    gaps: dict[str, tuple[str, CareGaps]] = field(default_factory=dict)  # by TIN, with their page's path


def read_patient_lists(marts: Marts, wanted: Scope, groups: dict[str, Group]) -> PatientLists:
    lists = PatientLists()
    for tin, gaps in read_care_gaps(marts).items():
        if tin in wanted.groups:
            path = f"care-gaps/{file_stem(tin)}.html"
            lists.gaps[tin] = path, gaps
            lists.pages.append(Page(path, "patient_lists/care_gaps.html", {"group": groups[tin], "gaps": gaps}))
    return lists
