"""The lists that name patients, for the confidential report."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from physician_profiling.results import cad_attribution, cad_episodes, gem_quality
from physician_profiling.results.cad_attribution import AttributedEpisode
from physician_profiling.results.cad_episodes import Event
from physician_profiling.results.gem_quality import CareGap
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


@dataclass(frozen=True)
class MissedMeasure:
    measure_id: int
    name: str
    remedy: str | None
    lookback_share: float | None
    patients: int


@dataclass(frozen=True)
class CareGaps:
    """One group's."""

    measures: list[MissedMeasure]
    patients: list[tuple[str, list[CareGap]]]  # those with the most gaps first


def read_care_gaps(marts: Marts) -> dict[str, CareGaps]:
    """By TIN."""
    by_tin = defaultdict(list)
    for gap in gem_quality.care_gaps(marts):
        by_tin[gap.tin].append(gap)
    return {tin: _summary(gaps) for tin, gaps in by_tin.items()}


def _summary(gaps: list[CareGap]) -> CareGaps:
    by_measure, by_patient = defaultdict(list), defaultdict(list)
    for gap in gaps:
        by_measure[gap.measure_id].append(gap)
        by_patient[gap.person_id].append(gap)
    measures = []
    for measure_id, own in sorted(by_measure.items()):
        gap = own[0]
        measures.append(
            MissedMeasure(measure_id, gap.measure_name, gap.what_would_meet_it, gap.lookback_share, len(own))
        )
    return CareGaps(measures, sorted(by_patient.items(), key=lambda item: (-len(item[1]), item[0])))
