"""Each provider's CAD episodes, for the confidential report."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from physician_profiling.results import cad_attribution, cad_episodes
from physician_profiling.results.cad_attribution import AttributedEpisode
from physician_profiling.results.cad_episodes import Event
from physician_profiling.results.marts import Marts
from physician_profiling.titles import service_title, title


@dataclass(frozen=True)
class EpisodeLine:
    episode: AttributedEpisode
    stays: Counter[str]  # by title
    conditions: list[str]


def read_episodes(marts: Marts, tin: str | None = None) -> dict[str, list[EpisodeLine]]:
    """By provider, the costliest first. With a TIN, only the episodes that count for it."""
    stays, conditions = defaultdict(list), defaultdict(list)
    for stay in cad_episodes.all_related_stays(marts):
        stays[stay.person_id].append(_stay(stay))
    for condition in cad_episodes.all_conditions(marts):
        conditions[condition.person_id].append(condition.label)
    lines = defaultdict(list)
    for episode in cad_attribution.episodes(marts, tin=tin):
        line = EpisodeLine(episode, Counter(stays[episode.person_id]), conditions[episode.person_id])
        lines[episode.provider_id].append(line)
    return lines


def _stay(event: Event) -> str:
    if event.stay_type == "post_acute":
        return "Nursing or swing-bed stay"
    diagnosis = title(event.principal_diagnosis_system, event.principal_diagnosis_code)
    # A DRG with no title says less than the diagnosis does.
    if event.code and event.code_system and (title(event.code_system, event.code) or not diagnosis):
        return service_title(event.code_system, event.code)
    return diagnosis or "Hospital stay"
