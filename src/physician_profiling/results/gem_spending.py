"""What was really paid, by month, and the steps from that to the cost on which groups are rated (rule S1)."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class MonthlySpending:
    """For everyone, medical and pharmacy together."""

    month: date
    member_months: int
    paid: Decimal
    has_usual_claims: bool


def by_month(marts: Marts) -> list[MonthlySpending]:
    totals = """
        select month, has_usual_claims, sum(member_months) as member_months, sum(medical_paid + pharmacy_paid) as paid
        from gem_spending
        group by all
    """
    return marts.read(MonthlySpending, f"from ({totals}) order by month")


@dataclass(frozen=True)
class BridgeStep:
    step: str
    people: int
    amount: Decimal


def bridge(marts: Marts) -> list[BridgeStep]:
    """The first step is the total paid, and all of them add up to the rated cost."""
    return marts.read(BridgeStep, "from gem_spending_bridge order by step_number")
