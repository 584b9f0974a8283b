"""Whose patients a list has: a group's, or those of one clinician in it."""

from dataclasses import dataclass

from physician_profiling.report.groups import Group
from physician_profiling.report.rendering import file_stem
from physician_profiling.results.gem_worklists import People, Person

NO_CLINICIAN = "No clinician named"


@dataclass(frozen=True)
class Panel:
    """One clinician's patients in a group or, with no provider, those who have no clinician there (rule P4)."""

    group: Group
    provider_id: str | None
    title: str

    def path_in(self, folder: str) -> str:
        # Every provider's stem is a number or ends in a hash, so none is "unnamed".
        stem = "unnamed" if self.provider_id is None else file_stem(self.provider_id)
        return f"{folder}/{file_stem(self.group.tin)}/{stem}.html"


@dataclass(frozen=True)
class Panels:
    """The names of the groups, their clinicians and their patients."""

    groups: dict[str, Group]
    provider_names: dict[str, str]
    people: People

    def of(self, tin: str, provider_id: str | None) -> Panel:
        return Panel(self.groups[tin], provider_id, self.clinician(provider_id))

    def clinician(self, provider_id: str | None) -> str:
        return NO_CLINICIAN if provider_id is None else self.provider_names.get(provider_id, provider_id)


def by_name(person: Person) -> tuple[str, str]:
    return person.name.casefold(), person.person_id
