"""Everyone who may have a provider's page: those with a panel of patients, with CAD episodes, or with both."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from physician_profiling.report.panels import Panel
from physician_profiling.report.providers import Provider
from physician_profiling.wording import label


@dataclass(frozen=True)
class Clinician:
    provider_id: str
    name: str | None
    specialty: str
    cad: Provider | None = None
    panels: list[Panel] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.name or f"Provider {self.provider_id}"

    @property
    def has_figures(self) -> bool:
        """Without any, their page would be empty."""
        return bool(self.cad and not self.cad.is_hidden) or any(panel.has_figures for panel in self.panels)

    @property
    def has_hidden_figures(self) -> bool:
        if self.cad and self.cad.is_hidden:
            return True
        return any(not (isinstance(panel.patients, int) or panel.has_figures) for panel in self.panels)

    def within(self, tin: str, has_episodes_there: bool) -> "Clinician":
        """As that group's own pages show them."""
        panels = [panel for panel in self.panels if panel.tin == tin]
        return replace(self, cad=self.cad if has_episodes_there else None, panels=panels)


def gather_clinicians(with_episodes: Iterable[Provider], panels: Iterable[Panel]) -> dict[str, Clinician]:
    """By provider id, in the order given."""
    found = {cad.provider_id: Clinician(cad.provider_id, cad.name, cad.specialty, cad) for cad in with_episodes}
    for panel in panels:
        if panel.provider_id not in found:
            # A supplied list may name a clinician who is not on the group's roster.
            on_roster = panel.group.roster.get(panel.provider_id)
            specialty = on_roster.specialty if on_roster else label(panel.specialty)
            found[panel.provider_id] = Clinician(panel.provider_id, panel.name, specialty)
        found[panel.provider_id].panels.append(panel)
    for clinician in found.values():
        clinician.panels.sort(key=_largest_first)
    return found


def _largest_first(panel: Panel) -> int:
    return -panel.patients if isinstance(panel.patients, int) else 0
