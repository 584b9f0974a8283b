"""The lists that name patients, for the confidential report and for `explain`."""

from collections import Counter, defaultdict

from physician_profiling.database import Marts, Row
from physician_profiling.titles import service_title, title


def read_episodes(marts: Marts, tin: str | None = None) -> dict[str, list[Row]]:
    """By provider, the costliest first. With a TIN, only the episodes that count for it."""
    if not marts.has_cad or (tin and not marts.has("cad_attributions", "tin")):
        return {}
    stays, conditions = defaultdict(list), defaultdict(list)
    for row in marts.rows(
        "from cad_episode_events where is_related and event_type = 'stay' order by event_date, claim_id"
    ):
        stays[row.person_id].append(_stay(row))
    for row in marts.rows("from cad_episode_hccs order by hcc"):
        conditions[row.person_id].append(row.label)
    episodes = defaultdict(list)
    for row in marts.rows(
        "select episodes.*, provider_id, visit_count, episode_visit_count "
        "from cad_attributions inner join cad_episodes as episodes using (person_id) "
        f"where {'tin = ?' if tin else 'true'} order by total_cost desc, person_id",
        *filter(None, [tin]),
    ):
        row.stays, row.conditions = Counter(stays[row.person_id]), conditions[row.person_id]
        episodes[row.provider_id].append(row)
    return episodes


def _stay(event: Row) -> str:
    if getattr(event, "stay_type", None) == "post_acute":
        return "Nursing or swing-bed stay"
    diagnosis = title(event.principal_diagnosis_system, event.principal_diagnosis_code)
    if event.code and (title(event.code_system, event.code) or not diagnosis):
        return service_title(event.code_system, event.code)
    return diagnosis or "Hospital stay"


def read_care_gaps(marts: Marts) -> dict[str, Row]:
    """By TIN: each measure with its number of patients, and each patient with their gaps, the most first."""
    gaps: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for row in marts.rows_if_built(
        "gem_care_gaps",
        "select tin, person_id, measure_id, measure_name, what_would_meet_it, lookback_share, "
        "string_agg(replace(medication_class, '_', '/'), ', ' order by medication_class) as drugs "
        "from gem_care_gaps group by all order by all",
    ):
        gaps[row.tin][row.person_id].append(row)
    return {tin: _summary(patients) for tin, patients in gaps.items()}


def _summary(patients: dict[str, list[Row]]) -> Row:
    measures: dict[int, Row] = {}
    for gap in (gap for own in patients.values() for gap in own):
        line = Row(measure_id=gap.measure_id, name=gap.measure_name, remedy=gap.what_would_meet_it, patients=0)
        line.lookback_share = gap.lookback_share
        measures.setdefault(gap.measure_id, line).patients += 1
    return Row(
        measures=[measures[key] for key in sorted(measures)],
        patients=sorted(patients.items(), key=lambda item: (-len(item[1]), item[0])),
    )
