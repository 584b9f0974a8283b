"""Keeps the TINs of one-provider practices out of the public report, since one may be a Social Security number (P3).

This applies to every TIN with a provider_count under 2, whatever `--min-cell` is, and also under `--group`. A clinic's
National Provider Identifier is public, and is shown. The confidential report shows all of these TINs.

- The page's title is the group's name, or "Practice of" and its provider, or "Unnamed practice" and a number.
- Its file is page-1.html, page-2.html and so on, in order of name. The number can change from one report to the next.
- Its position in a list does not depend on the TIN, and a search for the TIN does not find it.
- Where a name, a provider's id or a finding contains the TIN, the page has "[withheld]" instead. This also applies to
  one-provider TINs that are not groups.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace

from physician_profiling.report.groups import Group
from physician_profiling.results import gem_groups
from physician_profiling.results.marts import Marts

# Nine digits: bare, as a Social Security number is written, or as an employer's number is.
NINE_DIGITS = re.compile(r"\d\d(?<!\d{3})(?:-\d{7}|\d[- ]?\d\d[- ]?\d{4})(?!\d)", re.ASCII)
WITHHELD = "[withheld]"


@dataclass(frozen=True)
class PrivateTins:
    """Pages are not given these TINs, but a name, a provider's id or a value that a finding quotes may hold one."""

    tins: Collection[str] = frozenset()

    def redact(self, text: str) -> str:
        return NINE_DIGITS.sub(self._replacement, text) if self.tins else text

    def are_in(self, text: str) -> bool:
        return text in self.tins or self.redact(text) != text

    def _replacement(self, match: re.Match[str]) -> str:
        digits = match[0].replace("-", "").replace(" ", "")
        return WITHHELD if digits in self.tins else match[0]


def private_tins(marts: Marts, groups: dict[str, Group]) -> PrivateTins:
    """A TIN that is no medical group has a page only if several providers have episodes under it. That is public."""
    with_colleagues = {tin for tin, group in groups.items() if group.size is None}
    return PrivateTins(set(gem_groups.one_provider_tins(marts)) - with_colleagues)


def without_private_tins(marts: Marts, groups: dict[str, Group], private: PrivateTins) -> dict[str, Group]:
    """Each solo practice gets a name, and goes last: its place among the others would narrow its TIN down."""
    public = {tin: group for tin, group in groups.items() if tin not in private.tins}
    clinicians, provider_names = gem_groups.only_clinicians(marts), marts.provider_names()

    def name_of(group: Group) -> str | None:
        if group.name and not private.are_in(group.name):
            return group.name
        provider_id = next(iter(group.roster)) if len(group.roster) == 1 else clinicians.get(group.tin)
        if provider_id is None:
            return None
        return private.redact(f"Practice of {provider_names.get(provider_id, f'provider {provider_id}')}")

    solos = [replace(group, name=name_of(group), shows_tin=False) for tin, group in groups.items() if tin not in public]
    solos.sort(key=lambda group: _what_is_shown(group, private))
    unnamed = [group for group in solos if group.name is None]
    for number, group in enumerate(unnamed, start=1):
        group.name = f"Unnamed practice {number}"
    return public | {group.tin: group for group in solos}


def _what_is_shown(group: Group, private: PrivateTins) -> tuple[str, ...]:
    """An order that owes nothing to the TIN."""
    cost = f"{group.cost.mean:012.0f}" if group.cost and group.cost.mean is not None else ""
    texts = (group.name or "", " ".join(group.roster), group.organization or "", str(group.people), cost)
    return tuple(map(private.redact, texts))
