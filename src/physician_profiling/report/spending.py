"""What the first page may show of the dollars paid: by month, and step by step to the cost that is rated (rule S1).

The chart covers up to three years, to the end of the period. The steps cover primary care alone, because a specialist's
patients are also a primary care group's. In the public report, a month with few members is blank, steps that involve
few people are combined, and dollars are rounded to a power of ten that is at least the cost of three patients.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from physician_profiling.period import Period, months_between
from physician_profiling.report.rate_disclosure import CROWD
from physician_profiling.report.suppression import MinCell
from physician_profiling.results import gem_attribution, gem_spending
from physician_profiling.results.gem_spending import BridgeStep, MonthlySpending
from physician_profiling.results.marts import Marts
from physician_profiling.wording import label, listed

EARLIER_YEARS_SHOWN = 2
# The steps that change the attributed patients' dollars. Those before them take other people out.
PRICING_STEPS = ("pharmacy", "standard_prices", "cap")


@dataclass(frozen=True)
class Month:
    day: date
    per_member: int | None  # None when it has few members, or its claims are incomplete
    is_in_period: bool


@dataclass(frozen=True)
class BridgeLine:
    title: str
    before: int  # 0 for a total
    after: int
    is_total: bool = False

    @property
    def dollars(self) -> int:
        return self.after - self.before


@dataclass(frozen=True)
class Spending:
    months: list[Month]  # to the period's end
    per_member_month: int | None
    earlier_per_member_month: int | None  # in the twelve months before, if all are complete
    bridge: list[BridgeLine]  # empty when it would be about few people
    rounding_step: int

    @property
    def most_per_member(self) -> int:
        return max((month.per_member or 0 for month in self.months), default=0)

    @property
    def bridge_reach(self) -> int:
        return max(line.after for line in self.bridge)


def read_spending(marts: Marts, min_cell: MinCell) -> Spending | None:
    """None when nothing was paid in the period, or the database is of a release that did not count it."""
    steps, period = gem_spending.bridge(marts), marts.period
    if not (steps and steps[0].people and period):
        return None
    rows = {row.month: row for row in gem_spending.by_month(marts)}
    complete = {day: row for day, row in rows.items() if row.has_usual_claims}
    months: list[Month] = []
    for day in months_between(period.years_earlier(EARLIER_YEARS_SHOWN).start, period.end):
        per_member = _per_member_month([complete[day]], min_cell) if day in complete else None
        if months or per_member is not None:
            months.append(Month(day, per_member, is_in_period=day >= period.start))
    earlier = _in_period(complete, period.years_earlier())
    is_comparable = len(earlier) == len(_in_period(complete, period)) == 12

    patients = sum(row.people for row in gem_attribution.patient_counts(marts) if row.specialty == "primary_care")
    rounding_step = _rounding_step(steps, patients, min_cell)
    return Spending(
        months=months,
        per_member_month=_per_member_month(_in_period(rows, period), min_cell),
        earlier_per_member_month=_per_member_month(earlier, min_cell) if is_comparable else None,
        bridge=[] if min_cell.is_small(steps[0].people, patients) else bridge_lines(steps, rounding_step, min_cell),
        rounding_step=rounding_step,
    )


def _in_period(rows: dict[date, MonthlySpending], period: Period) -> list[MonthlySpending]:
    return [rows[day] for day in period.months if day in rows]


def _per_member_month(rows: Collection[MonthlySpending], min_cell: MinCell) -> int | None:
    most_members = max((row.member_months for row in rows), default=0)
    if not most_members or min_cell.is_small(most_members):
        return None
    return round(sum(row.paid for row in rows) / sum(row.member_months for row in rows))


def _rounding_step(steps: list[BridgeStep], patients: int, min_cell: MinCell) -> int:
    """The rated cost, less that of the groups shown, must not count the patients of a group that hides them.

    So it is rounded to a power of ten that is at least the cost of a few patients.
    """
    if min_cell.size <= 1:
        return 1
    paid_per_person = steps[0].amount / steps[0].people
    rated_per_patient = sum(step.amount for step in steps) / patients if patients else 0
    return 10 ** math.ceil(math.log10(CROWD * max(paid_per_person, rated_per_patient, 1)))


def bridge_lines(steps: list[BridgeStep], rounding_step: int, min_cell: MinCell) -> list[BridgeLine]:
    """Empty when some step would be about few people, even with others added to it."""
    total, *changes = steps
    left_out = _pooled([step for step in changes if step.step not in PRICING_STEPS], "Other reasons", min_cell)
    pricing = _pooled([step for step in changes if step.step in PRICING_STEPS], None, min_cell)
    if left_out is None or pricing is None:
        return []
    is_rated = changes[-1].step == "cap"
    sections = {
        "Total for primary care groups\N{RIGHT SINGLE QUOTATION MARK} patients": left_out,
        "Cost on which groups are rated" if is_rated else "Total for their medical care": pricing,
    }

    # Each running total is rounded, and not each step, so that the figures as printed add up.
    def rounded(amount: float) -> int:
        return round(amount / rounding_step) * rounding_step

    running = float(total.amount)
    lines = [BridgeLine("Total for everyone", 0, rounded(running), is_total=True)]
    for subtotal, amounts in sections.items():
        for title, amount in amounts.items():
            lines.append(BridgeLine(title, rounded(running), rounded(running + amount)))
            running += amount
        lines.append(BridgeLine(subtotal, 0, rounded(running), is_total=True))
    return lines


def _pooled(steps: list[BridgeStep], pool_title: str | None, min_cell: MinCell) -> dict[str, float] | None:
    """Dollars by title, with the steps of few people added together. None if they are still few."""
    steps = [step for step in steps if step.people]
    hidden = min_cell.in_total({step.step: (step.people,) for step in steps})
    pool = [step for step in steps if step.step in hidden]
    if min_cell.is_small(sum(step.people for step in pool)):
        return None
    amounts = {label(step.step): float(step.amount) for step in steps if step.step not in hidden}
    if pool:
        title = pool_title or listed([label(step.step) for step in pool]).capitalize()
        amounts[title] = float(sum(step.amount for step in pool))
    return amounts
