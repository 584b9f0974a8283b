"""A group's or an organization's results in each period (rule P2), and why a group's cost moved (rule P7)."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from physician_profiling import changes
from physician_profiling.report.standing import COMPARED, Gap
from physician_profiling.results import gem_history
from physician_profiling.results.gem_history import Change, PeriodResult
from physician_profiling.results.marts import Marts
from physician_profiling.text import Text
from physician_profiling.wording import dollars, label, signed


def explain_history(marts: Marts, results: Sequence[PeriodResult], text: Text) -> None:
    """`results` are one subject's, oldest first."""
    if not results:
        return
    periods = gem_history.periods(marts)
    has_unlike_periods = gem_history.has_earlier_periods_of_other_settings(marts)
    text.heading("History", "=")
    if len(periods) < 2:
        text.say(
            "The history has no earlier period to compare with.",
            "Its earlier periods were built with other settings." if has_unlike_periods else "",
            "Each build adds its own period, and build --periods adds earlier ones.",
        )
        return
    text.say("Each period is the twelve months to the day shown. A table omits periods with no result.")
    verdict = [">Gap (95% interval)", "Verdict"]
    if rows := [_primary_care_cost(row) for row in results if row.primary_care_patients]:
        text.table(["Primary care cost", ">Patients", ">Per patient", *verdict], rows)
    if rows := [_specialty_cost(row) for row in results if row.cost_specialty not in (None, "primary_care")]:
        text.table(["Specialist cost", "Specialty", ">Patients", ">Per patient", *verdict], rows)
    if rows := [_quality(row) for row in results if row.quality_patients]:
        text.table(["Quality", ">Patients", *verdict], rows)
    if rows := [_paid(row) for row in results if row.member_months]:
        text.say("The next table shows what was actually paid for its primary care patients, with pharmacy and no cap.")
        text.table(["Paid", ">Member months", ">Per member month"], rows)
    notes = changes.cautions(periods, int(marts.parameters["gem_runout_months"]))
    if has_unlike_periods:
        notes.append("Periods that were built with other settings are not shown, since they cannot be compared.")
    if notes:
        text.bullets(notes)


def _primary_care_cost(row: PeriodResult) -> list[object]:
    limits = (row.primary_care_gap, row.primary_care_gap_low, row.primary_care_gap_high)
    mean = _dollars_if_any(row.primary_care_cost_per_patient)
    return [row.period_end, f"{row.primary_care_patients:,}", mean, *_verdict(row.primary_care_conclusion, *limits)]


def _specialty_cost(row: PeriodResult) -> list[object]:
    verdict = _verdict(row.cost_conclusion, row.cost_gap, row.cost_gap_low, row.cost_gap_high)
    mean = _dollars_if_any(row.cost_per_patient)
    return [row.period_end, label(row.cost_specialty or ""), f"{row.cost_patients:,}", mean, *verdict]


def _quality(row: PeriodResult) -> list[object]:
    verdict = _verdict(row.quality_conclusion, row.quality_gap, row.quality_gap_low, row.quality_gap_high)
    return [row.period_end, f"{row.quality_patients:,}", *verdict]


def _paid(row: PeriodResult) -> list[object]:
    return [row.period_end, f"{row.member_months:,}", _dollars_if_any(row.paid_per_member_month, 2)]


def _dollars_if_any(amount: float | None, places: int = 0) -> str:
    return "" if amount is None else dollars(amount, places)


def _verdict(conclusion: str | None, estimate: float | None, low: float | None, high: float | None) -> list[str]:
    if conclusion not in COMPARED or estimate is None or low is None or high is None:
        return ["", label(conclusion or "")]
    gap = Gap.rounded(estimate, low, high)
    return [f"{signed(gap.estimate)} ({gap.interval})", label(conclusion)]


def change_summary(change: Change) -> str:
    # The amounts are left to the table, whose cents need not round to whole dollars that add up.
    cause = changes.cause_sentence(change, changes.whole_dollar_parts(change), shown=())
    return f"{changes.movement_sentence(change)} {cause}".strip()


def explain_change(change: Change, text: Text) -> None:
    text.heading("Why its cost changed", "=")
    text.say(changes.turnover_sentence(change), changes.HOW_TO_READ_PARTS)
    in_cents = replace(
        change,
        parts={name: 100 * amount for name, amount in change.parts.items()},
        observed_per_patient=100 * change.observed_per_patient,
        earlier_observed_per_patient=100 * change.earlier_observed_per_patient,
    )
    # The rounding that makes whole dollars add up does the same for cents. It leaves out a category that stood still.
    cents = {part.names[0]: part.dollars for part in changes.whole_dollar_parts(in_cents)}
    cents |= {name: 0 for name in change.parts if name not in cents}
    text.table(
        ["Cost per primary care patient", ">Dollars"],
        [
            [f"In {change.earlier_period}", _money(round(in_cents.earlier_observed_per_patient))],
            *([f"  {label(name)}", "+" * (amount > 0) + _money(amount)] for name, amount in cents.items()),
            [f"In {change.period}", _money(round(in_cents.observed_per_patient))],
        ],
    )
    if benchmarks := changes.benchmark_sentences(change):
        text.say(benchmarks)


def _money(cents: int) -> str:
    return dollars(Decimal(cents) / 100, 2)
