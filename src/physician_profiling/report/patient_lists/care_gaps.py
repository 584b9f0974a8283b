"""Each group's patients who missed a measure."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from physician_profiling.results import gem_quality
from physician_profiling.results.gem_quality import CareGap
from physician_profiling.results.marts import Marts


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
    statuses: Counter[str]  # empty for a database of an earlier release


def read_care_gaps(marts: Marts, tins: list[str]) -> dict[str, CareGaps]:
    """By TIN."""
    by_tin = defaultdict(list)
    for gap in gem_quality.care_gaps(marts, tins):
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
    patients = sorted(by_patient.items(), key=lambda item: (-len(item[1]), item[0]))
    return CareGaps(measures, patients, Counter(gap.status for gap in gaps if gap.status))
