"""The plain sentences that a page, or an explanation, opens with. They use only what the page may show."""

from physician_profiling.changes import category_noun
from physician_profiling.report.costs import Cost
from physician_profiling.report.drivers import REPEATS
from physician_profiling.report.rates import Measure, Measures
from physician_profiling.report.standing import Gap, Standing
from physician_profiling.results.organizations import NOBODY_OUTSIDE
from physician_profiling.wording import (
    WHAT_IS_AT_STAKE,
    counted,
    dollars,
    label,
    listed,
    more_or_less,
    signed,
    signed_dollars,
)

EACH = {"episode": "per episode", "patient": "per patient"}
# The categories in which an admission or a repeat procedure is paid for.
OF_HOSPITALS = ("inpatient_facility", "outpatient_facility", "procedures")
# Rule R7: the parts of a gap say which gap they add up to.
PARTS_ADD_UP_TO = {
    "patient": "The differences in the categories add up to the observed gap, not to the best estimate.",
    "episode": "The differences in the categories add up to the observed difference in average cost, not to the best "
    "estimate. They are before risk adjustment, and before the costliest episodes are capped.",
}


def cost_sentences(cost: Cost) -> str:
    standing, gap, cases = cost.standing, cost.standing.gap, _cases(cost)
    if cost.mean is None:
        return f"The {cases} cannot be rated, because the risk model expects no cost."
    if gap is None:
        each = "" if cost.cases == 1 else f" {EACH[cost.unit]}"
        why = _why_no_verdict(standing, counted(cost.min_cases, cost.unit))
        return f"As observed, the {cases} cost {dollars(cost.mean)}{each}. {why}, so none is given."
    peers = f"peers' {cost.unit}s"
    if standing.conclusion == "cannot_tell":
        text = f"We cannot tell whether the {cases} cost more or less than {peers}. {_best_estimate(gap, 'risk and ')}"
    elif standing.conclusion == "no_different":
        text = f"The cost of the {cases} is no different from that of {peers}. {_best_estimate(gap, 'risk and ')}"
    else:
        amount = f"{dollars(abs(standing.gap_dollars or 0))} {'more' if gap.low > 0 else 'less'}"
        text = (
            f"Allowing for risk and chance, the {cases} cost {more_or_less(gap.estimate)} than {peers} "
            f"(95% interval {gap.interval}), or {amount} {EACH[cost.unit]}."
        )
    return f"{text} {_reason(cost, gap)}".strip()


def _cases(cost: Cost) -> str:
    noun = "CAD episode" if cost.unit == "episode" else f"{label(cost.specialty or '').lower()} patient"
    if not isinstance(cost.cases, int):
        return f"{noun}s"
    return f"one {noun}" if cost.cases == 1 else counted(cost.cases, noun)


def _why_no_verdict(standing: Standing, minimum: str) -> str:
    if standing.conclusion == NOBODY_OUTSIDE:
        return "A verdict needs peers, but nobody in these results is outside the organization"
    if standing.conclusion == "too_few_peers":
        return "There are too few peers for a verdict"
    return f"A verdict needs at least {minimum}"


def _best_estimate(gap: Gap, allowing_for: str = "") -> str:
    return f"Allowing for {allowing_for}chance, the best estimate of the gap is {gap}."


def _reason(cost: Cost, gap: Gap) -> str:
    differences = cost.drivers.differences
    if not differences or gap.estimate == 0:
        return ""
    sign = 1 if gap.estimate > 0 else -1
    if sign * sum(differences.values()) <= 0:
        return (
            f"The unadjusted average cost is {'lower' if sign > 0 else 'higher'} than the peers' average, so the gap "
            "comes from adjusting for risk and capping the highest costs."
        )
    category = max(differences, key=lambda name: (sign * differences[name], name))
    text = f"The largest part of the observed gap is {category_noun(category)}"
    if bar := cost.drivers.category(category):
        text += f", at {dollars(bar.own)} {EACH[cost.unit]} against {dollars(bar.peers)} for peers"
    admissions = _admissions(cost) if category == "inpatient_facility" else ""
    repeats = _repeats(cost, sign) if category in OF_HOSPITALS else ""
    return " ".join(filter(None, [f"{text}.", admissions, repeats]))


def _repeats(cost: Cost, sign: int) -> str:
    repeats = cost.drivers.uses.get(REPEATS)
    if repeats is None or sign * repeats.difference < 0.05:
        return ""
    share = f"{repeats.cases_with_any} of {cost.cases}"
    return f"A repeat procedure followed in {share} episodes, against {repeats.peers:.0%} of peers' episodes."


def _admissions(cost: Cost) -> str:
    if (split := cost.drivers.admission_split) is None:
        return ""
    base = per(cost)
    return (
        f"Of that difference, {signed_dollars(split.from_admissions)} comes from the number of admissions "
        f"({base * split.admissions.own:,.0f} per {base:,} {cost.unit}s against {base * split.admissions.peers:,.0f}) "
        f"and {signed_dollars(split.from_cost)} from the cost per admission "
        f"({dollars(split.cost.own)} against {dollars(split.cost.peers)})."
    )


def per(cost: Cost) -> int:
    """The number of cases that utilization is stated for."""
    return 100 if cost.unit == "episode" else 1000


def observed_sentence(cost: Cost) -> str:
    """The raw figure, which stands once beside the best estimate (rule R7)."""
    standing = cost.standing
    if cost.is_rounded and cost.mean is not None and standing.peer_dollars is not None:
        own, peers = dollars(cost.mean), dollars(standing.peer_dollars)
        return f"The observed cost is about {own} {EACH[cost.unit]}, against about {peers} for peers."
    if standing.observed is None:
        return ""
    text = f"The observed-to-expected (O/E) cost ratio is {standing.observed:.2f}"
    if standing.observed_gap is None or standing.peers is None:
        return f"{text}."
    gap = signed(standing.observed_gap)
    return f"{text}, against {standing.peers:.2f} for peers: an observed gap of {gap}, before allowing for chance."


def observed_quality_sentence(standing: Standing) -> str:
    if standing.gap is None or standing.observed_gap is None:
        return ""
    return f"Across the measures that make up overall quality, the observed gap is {signed(standing.observed_gap)}."


def stake_sentence(cost: Cost) -> str:
    return f"The dollars at stake are {cost.stake}. {WHAT_IS_AT_STAKE}" if cost.stake else ""


def quality_sentences(standing: Standing, measures: Measures, min_patients: int, whose: str = "its") -> str:
    gap, care, quality = standing.gap, f"{whose} patients got recommended care", f"{whose.capitalize()} quality"
    if gap is None:
        return f"{quality} is not rated. {_why_no_verdict(standing, counted(min_patients, 'patient'))}."
    if standing.conclusion == "cannot_tell":
        text = f"We cannot tell whether {care} more or less often than peers' patients. {_best_estimate(gap)}"
    elif standing.conclusion == "no_different":
        text = f"{quality} is no different from that of peers. {_best_estimate(gap)}"
    else:
        how_often = f"{more_or_less(gap.estimate)} often than peers' patients (95% interval {gap.interval})"
        text = f"Allowing for chance, {care} {how_often}."
    if behind := [line.name for line in measures.lines if line.standing and line.standing.conclusion == "lower"]:
        text += f" It is behind its peers on {listed(behind)}."
    return f"{text} {_work_on(measures)}".strip() if standing.conclusion == "lower" else text


def _work_on(measures: Measures) -> str:
    if (measure := measures.most_short) is None:
        return ""
    opening = "Of the rates shown, the one" if measures.is_most_short_of_shown else "The measure"
    text = f"{opening} to work on first is {measure.name}"
    if measure.patients_short is None:
        return f"{text}."
    return f"{text}: it is {counted(measure.patients_short, 'patient')} short of the peers' rate."


def measure_notes(measure: Measure, noun: str = "group") -> str:
    """Why a rate that is shown is compared in part, or not at all (rules Q8, R2 and R3)."""
    notes = []
    if measure.lookback_share is not None and measure.lookback_share < 1:
        effect = "may be wrong" if measure.has_enough_history else "is understated and has no verdict"
        covered = f"{measure.lookback_share:.0%} of the look-back period of measure {measure.measure_id}"
        notes.append(f"The claims cover {covered}, so its rate {effect}.")
    if measure.met_by_attribution:
        notes.append(
            f"Any visit to a nephrologist meets measure {measure.measure_id}, and the {noun} has "
            f"{counted(measure.met_by_attribution, 'patient')} attributed to it only in nephrology. Such patients "
            "count in the observed rate, but not in the gap or in overall quality."
        )
    return " ".join(notes) if measure.is_worth_a_line else ""
