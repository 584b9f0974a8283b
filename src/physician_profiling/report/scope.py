"""Whose pages a report has: everyone's, or one physician's or group's, to hand to them."""

from dataclasses import dataclass

from physician_profiling.errors import UserError
from physician_profiling.report.groups import Group
from physician_profiling.report.providers import Provider
from physician_profiling.report.rendering import file_stem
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
    is_whole: bool = False


def whole_site(providers: dict[str, Provider], groups: dict[str, Group]) -> Scope:
    return Scope(
        {key: f"providers/{file_stem(key)}.html" for key in providers},
        {tin: f"groups/{file_stem(tin)}.html" for tin in groups},
        set(groups),
        is_whole=True,
    )


def one_provider(provider_id: str, providers: dict[str, Provider], groups: dict[str, Group]) -> Scope:
    tins = [tin for tin, group in groups.items() if provider_id in group.roster]
    if provider_id not in providers:
        hint = f"Their results are their group's: use --group {' or '.join(tins)}." if tins else "Check the id."
        raise UserError(f"Provider {provider_id} has no CAD episode, and so no page. {hint}")
    return Scope({provider_id: HOME}, {}, set(tins))


def one_group(tin: str, groups: dict[str, Group]) -> Scope:
    """With the pages of those who have episodes under its TIN."""
    members = sorted(groups[tin].providers_with_episodes)
    return Scope({key: f"providers/{file_stem(key)}.html" for key in members}, {tin: HOME}, {tin})


def find_tin(marts: Marts, text: str, groups: dict[str, Group]) -> str:
    tin = tin_meant(text, groups)
    if tin in groups:
        return tin
    if gem_groups.why_no_medical_group(marts, tin):
        raise UserError(f"TIN {tin} is no medical group, so it has no results of its own. gem_groups says why.")
    raise UserError(f"No group has the TIN {text}.")


def tin_meant(text: str, groups: dict[str, Group]) -> str:
    return text if text in groups else spelled_as_tin(text)
