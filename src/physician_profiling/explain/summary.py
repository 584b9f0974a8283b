"""A person's results in a few lines, ahead of the reasons."""

from collections.abc import Iterator

from physician_profiling.explain.citing import GroupNames, named
from physician_profiling.results import cad_attribution, cad_episodes, cohorts, gem_attribution, gem_costs, gem_quality
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text
from physician_profiling.wording import counted, dollars, label, listed


def summarize(marts: Marts, person_id: str, text: Text) -> None:
    text.heading("Summary", "=")
    lines: list[str] = []
    if marts.has_gem:
        lines += _gem(marts, person_id)
    if marts.has_cad:
        lines += _cad(marts, person_id)
    text.bullets(lines)


def _gem(marts: Marts, person_id: str) -> Iterator[str]:
    person = cohorts.beneficiary(marts, person_id)
    if person is None or not person.is_eligible:
        reason = label(person.exclusion_reason) if person and person.exclusion_reason else "Not seen in the period"
        if listings := gem_attribution.listings(marts, person_id):
            reason = f"They are on the supplied list, but are excluded. {label(listings[0].exclusion_reason or reason)}"
        yield f"Groups: none, so there is no quality or total cost result. {reason}."
        return
    names = GroupNames(marts)
    groups = [
        f"{label(row.specialty).lower()}, {names.of(row.tin)}" for row in gem_attribution.attributions(marts, person_id)
    ]
    why_none = "none, since they had too few visits to any one group"
    if gem_attribution.listed_specialties(marts):
        why_none = "none, since they are not on the supplied list"
    yield f"Groups: {'; '.join(groups) or why_none}."
    yield from _quality(marts, person_id)
    if cost := gem_costs.person_cost(marts, person_id):
        yield f"Total cost: {dollars(cost.total_cost)}, against {dollars(cost.expected_cost)} expected."


def _quality(marts: Marts, person_id: str) -> Iterator[str]:
    # A measure with a result for each class of drug is met only when all of them are.
    is_met: dict[str, bool] = {}
    for result in gem_quality.measure_results(marts, person_id):
        if result.in_denominator and result.withheld_reason is None:
            is_met[result.measure_name] = is_met.get(result.measure_name, True) and result.in_numerator
    if is_met:
        missed = [name for name in is_met if not is_met[name]]
        met = f"Quality: met {len(is_met) - len(missed)} of {counted(len(is_met), 'measure')}."
        yield f"{met} Missed {listed(missed)}." if missed else met


def _cad(marts: Marts, person_id: str) -> Iterator[str]:
    candidate = cohorts.candidate(marts, person_id)
    if candidate is None:
        yield "CAD: no episode, since they had no revascularization (stent or bypass) in the identification period."
    elif candidate.exclusion_reason:
        yield f"CAD: no episode. {label(candidate.exclusion_reason)}."
    if episode := cad_episodes.episode(marts, person_id):
        names = marts.provider_names()
        providers = [named(key, names, "provider ") for key in cad_attribution.providers_of_person(marts, person_id)]
        yield (
            f"CAD: the year after the revascularization of {episode.trigger_date} cost {dollars(episode.total_cost)}, "
            f"against {dollars(episode.expected_cost)} expected. It is attributed to {listed(providers) or 'nobody'}."
        )
