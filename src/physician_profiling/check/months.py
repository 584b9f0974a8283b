"""Each month's medical lines and enrollment, counted from the typed input, and which months are thin.

This follows int_claims__months. That model counts lines after cleaning, and these are the lines as they came.
"""

import math
import re
import statistics
from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

import duckdb

from physician_profiling.inputs.layouts import Table
from physician_profiling.period import month_end, month_start, months_between

# A line's date is the first of these that it has (rule C3).
LINE_DATES = ("claim_line_start_date", "claim_start_date", "claim_end_date", "admission_date", "discharge_date")
THIN_SHARE = 0.6


def _each(column: str) -> str:
    return ", ".join(f"{column}_{number}" for number in range(1, 13))


# By table, a query of its spans, as the layout's staging model gives them. An empty last_day means still enrolled.
SPANS = {
    "eligibility": """
        with spans as (
            select
                *,
                day(enrollment_start_date) = 1
                and coalesce(enrollment_end_date, enrollment_start_date) = enrollment_start_date as may_be_month
            from eligibility
            -- A later roster corrects an earlier one (rule C7).
            qualify file_date is not distinct from max(file_date) over (
                partition by person_id, enrollment_start_date, payer_type, medical_benefit, pharmacy_benefit
            )
        ),
        months as (select person_id, enrollment_start_date as first_day from spans where may_be_month),
        monthly_people as (
            select months.person_id from months inner join months as later
                on months.person_id = later.person_id and later.first_day = last_day(months.first_day) + 1
        )
        select
            enrollment_start_date as first_day,
            if(may_be_month and person_id in (from monthly_people), first_day, enrollment_end_date) as last_day,
            medical_benefit is not false as is_medical,
            managed_care_flag or contains(lower(payer_type), 'advantage') as is_managed_care
        from spans
    """,
    "rif_beneficiary": f"""
        select
            make_date(year, month, 1) as first_day,
            first_day as last_day,
            upper(buy_in) in ('3', 'C') as is_medical,
            hmo not in ('0', '4') or upper(contract) not in ('N', '0', 'X', '*') as is_managed_care
        from (
            select
                bene_enrollmt_ref_yr as year,
                unnest(range(1, 13)) as month,
                unnest([{_each("buy_in")}]) as buy_in,
                unnest([{_each("hmo")}]) as hmo,
                unnest([{_each("part_c_contract")}]) as contract
            from rif_beneficiary
        )
        where buy_in != '0'
    """,
    "desynpuf_beneficiary": """
        select
            make_date(year, 1, 1) as first_day,
            make_date(year, least(bene_hi_cvrage_tot_mons, bene_smi_cvrage_tot_mons, 12), 1) as last_day,
            true as is_medical,
            bene_hmo_cvrage_tot_mons > 0 as is_managed_care
        from desynpuf_beneficiary
        where least(bene_hi_cvrage_tot_mons, bene_smi_cvrage_tot_mons) > 0
    """,
    "cclf_beneficiary": """
        with listings as (
            select distinct
                bene_mbi_id,
                date_trunc('month', delivery_date)::date as first_day,
                upper(bene_entlmt_buyin_ind) in ('3', 'C') as is_medical
            from cclf_beneficiary
            -- A run-out file lists last year's people.
            where not regexp_matches(lower(coalesce(file_name, source_file)), '[.]zc8w?r[0-9]')
        ),
        -- A month with no delivery takes the list before it, for two months at most.
        months as (
            select
                first_day,
                least(
                    coalesce(lead(first_day) over (order by first_day) - 1, first_day),
                    (first_day + interval 2 month)::date
                ) as last_day
            from listings group by first_day
        )
        select first_day, last_day, is_medical, false as is_managed_care
        from listings inner join months using (first_day)
    """,
}


@dataclass(frozen=True)
class Months:
    """A month is named by its first day. One that would count nothing is absent."""

    lines: dict[date, int] = field(default_factory=dict)
    enrolled: dict[date, int] = field(default_factory=dict)
    """Spans with a medical benefit whose claims are in the files, in the months up to the last claim's."""
    with_other_enrollment: set[date] = field(default_factory=set)

    def runout_after(self, day: date) -> int:
        """How many months in a row have claims, after the month of `day`."""
        count = 0
        while month_start(day, count + 1) in self.lines:
            count += 1
        return count

    @cached_property
    def thin(self) -> dict[date, float]:
        """The months that have far fewer lines per enrolled day than is usual, each with the lines that would be."""
        first_month = min(self.lines, default=date.max)
        days = {month: spans * month_end(month).day for month, spans in self.enrolled.items() if month >= first_month}
        rates = [self.lines[month] / days[month] for month in days if month in self.lines]
        if len(rates) < 2:
            busy_rate = max(rates, default=0)
        else:
            busy_rate = statistics.quantiles(rates, n=10, method="inclusive")[-1]
        # The median of the months that are anywhere near full, so that it holds even when most months are thin.
        usual_rate = statistics.median([rate for rate in rates if 4 * rate >= busy_rate] or [0])
        thin = {}
        for month in sorted(days):
            lines, usual = self.lines.get(month, 0), round(usual_rate * days[month], 2)
            # The second test keeps chance from flagging a small file.
            if lines < THIN_SHARE * usual and usual - lines > 4 * math.sqrt(usual):
                thin[month] = usual
        return thin


def count_months(connection: duckdb.DuckDBPyConnection, tables: list[Table], counts_managed_care: bool) -> Months:
    lines: Counter[date] = Counter()
    for table in tables:
        if table.feeds == "medical_claim" and "claim_start_date" in table.supplies:
            lines.update(dict(connection.sql(_lines_by_month(table, tables)).fetchall()))
    if not lines:
        return Months()

    enrolled: Counter[date] = Counter()
    with_other_enrollment = set()
    last_month = max(lines)
    is_counted = "is_medical" if counts_managed_care else "is_medical and is_managed_care is not true"
    for table in tables:
        if table.name not in SPANS:
            continue
        spans = connection.sql(f"""
            select date_trunc('month', first_day)::date, date_trunc('month', last_day)::date, {is_counted}, count(*)
            from ({SPANS[table.name]})
            where first_day is not null and coalesce(last_day >= first_day, true)
            group by all
        """).fetchall()
        for first, last, counts, count in spans:
            months = months_between(first, min(last or last_month, last_month))
            if counts:
                enrolled.update(dict.fromkeys(months, count))
            else:
                with_other_enrollment.update(months)
    return Months(dict(lines), dict(enrolled), with_other_enrollment)


def _lines_by_month(table: Table, tables: list[Table]) -> str:
    """A query. Where a claim's lines are in a table of their own, those are counted, and a claim with none as one."""
    source, dates = table.name, _dates(table)
    for partner in tables:
        if table.is_joined and table.needs and partner.name == table.needs["table"]:
            key = table.needs["by"]
            claims = f"select {key}, min(coalesce({', '.join(dates)})) as claim_date from {table.name} group by all"
            source, dates = f"({claims}) left join {partner.name} using ({key})", [*_dates(partner), "claim_date"]
    return f"""
        select date_trunc('month', coalesce({", ".join(dates)}))::date as month, sum({_lines_in_a_row(table)})
        from {source} where month is not null group by all
    """


def _dates(table: Table) -> list[str]:
    return [table.supplies[name] for name in LINE_DATES if name in table.supplies]


def _lines_in_a_row(table: Table) -> str:
    """A row of DE-SynPUF is a claim, with a numbered slot for each line."""
    slots = [name for name in table.columns if re.fullmatch(r"hcpcs_cd_\d+", name)]
    return f"greatest(1, list_count([{', '.join(slots)}]))" if slots else "1"
