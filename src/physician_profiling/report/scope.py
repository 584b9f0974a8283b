"""Whose pages a report has: everyone's, or one physician's or group's, to hand to them.

A provider has a page if the report can show a figure for one of their panels or for their episodes. A provider's
hand-out names only their own groups and patients. A group's hand-out includes its providers who have a panel or
episodes under its TIN. Their panels under another TIN are left out. Their episodes under another TIN count in their
figures, but are not listed. The group's organization is named, but has no page.

A hand-out never names peers. But a confidential one hides none of the peers' figures, so in a specialty of two
providers, those are the other provider's figures.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count

from physician_profiling.errors import UserError
from physician_profiling.report.clinicians import Clinician
from physician_profiling.report.groups import Group
from physician_profiling.report.rendering import file_stem
from physician_profiling.report.solo_practices import PrivateTins
from physician_profiling.results import gem_groups
from physician_profiling.results.identifiers import spelled_as_tin
from physician_profiling.results.marts import Marts

HOME = "index.html"


@dataclass(frozen=True)
class Scope:
    """The path of each page that there is. A page links to, and names, only what is here."""

    providers: dict[str, str]
    groups: dict[str, str]
    named_groups: set[str]
    organizations: dict[str, str] = field(default_factory=dict)
    is_whole: bool = False
    only_provider: str | None = None  # whose hand-out this is


def whole_site(
    clinicians: dict[str, Clinician], groups: dict[str, Group], organizations: Iterable[str], private: PrivateTins
) -> Scope:
    return Scope(
        _provider_paths(clinicians, private),
        _paths("groups", groups, private),
        set(groups),
        _paths("organizations", organizations, private),
        is_whole=True,
    )


def _provider_paths(clinicians: dict[str, Clinician], private: PrivateTins) -> dict[str, str]:
    return _paths("providers", [key for key, clinician in clinicians.items() if clinician.has_figures], private)


def _paths(folder: str, keys: Iterable[str], private: PrivateTins) -> dict[str, str]:
    """A key that holds a private TIN gets a serial number. A hash would not do: nine digits are soon searched."""
    numbers = count(1)
    stems = {key: f"page-{next(numbers)}" if private.are_in(key) else file_stem(key) for key in keys}
    return {key: f"{folder}/{stem}.html" for key, stem in stems.items()}


def one_provider(provider_id: str, clinicians: dict[str, Clinician], groups: dict[str, Group]) -> Scope:
    tins = [tin for tin, group in groups.items() if provider_id in group.roster]
    if provider_id not in clinicians:
        hint = f"For their group's results, use --group {' or '.join(tins)}." if tins else "Check the id."
        raise UserError(
            f"Provider {provider_id} has no page, because no patient or episode is attributed to them. {hint}"
        )
    tins += [panel.tin for panel in clinicians[provider_id].panels]
    return Scope({provider_id: HOME}, {}, set(tins), only_provider=provider_id)


def members_of(group: Group, clinicians: dict[str, Clinician]) -> dict[str, Clinician]:
    """Those with a panel or episodes under its TIN. Their panels under another TIN are none of its business."""
    within = [each.within(group.tin, key in group.providers_with_episodes) for key, each in clinicians.items()]
    return {member.provider_id: member for member in within if member.cad or member.panels}


def one_group(tin: str, members: dict[str, Clinician], private: PrivateTins) -> Scope:
    return Scope(_provider_paths(members, private), {tin: HOME}, {tin})


def find_tin(marts: Marts, text: str, groups: dict[str, Group]) -> str:
    tin = tin_meant(text, groups)
    if tin in groups:
        return tin
    if gem_groups.why_no_medical_group(marts, tin):
        raise UserError(
            f"TIN {tin} does not qualify as a medical group, so it has no results of its own. "
            "The table gem_groups gives the reason."
        )
    raise UserError(f"No group has the TIN {text}.")


def tin_meant(text: str, groups: dict[str, Group]) -> str:
    return text if text in groups else spelled_as_tin(text)
