with claim_months as (
    select
        {{ month_index('service_date') }} as month_index,
        sum(line_count) as line_count,
        sum(facility_lines) as facility_lines
    from {{ ref('int_claims__daily_volume') }}
    group by month_index
),

coverage as (
    select
        {{ month_index('start_date') }} as first_month,
        {{ month_index('end_date') }} as last_month,
        count(*) filter (where has_medical_benefit) as medical_spans,
        count(*) filter (where has_pharmacy_benefit) as pharmacy_spans
    from {{ ref('int_claims__spans') }}
    where not is_managed_care
    group by first_month, last_month
),

data_range as (select min(month_index) as first_month, max(month_index) as last_month from claim_months),

numbered as (select {{ each_integer('first_month', 'last_month') }} as month_index from data_range),

calendar as (select month_index, last_day({{ first_day_of_month('month_index') }}) as month_end from numbered),

months as (
    select
        calendar.month_index,
        calendar.month_end,
        cast(coalesce(min(claim_months.line_count), 0) as bigint) as line_count,
        cast(coalesce(min(claim_months.facility_lines), 0) as bigint) as facility_lines,
        cast(coalesce(sum(coverage.medical_spans), 0) * day(calendar.month_end) as bigint) as medical_days,
        cast(coalesce(sum(coverage.pharmacy_spans), 0) * day(calendar.month_end) as bigint) as pharmacy_days
    from calendar
    left join claim_months on calendar.month_index = claim_months.month_index
    left join coverage on calendar.month_index between coverage.first_month and coverage.last_month
    group by calendar.month_index, calendar.month_end
),

volumes as (
    select 'medical lines' as subject, month_index, medical_days as covered_days, line_count from months
    where medical_days > 0
),

compared as (
    {{ against_usual_month('volumes') }}
),

-- A month with no claims ends the run, so that one stray claim of a later date does not count.
empty_months as (
    select month_index from months
    where line_count = 0
    union all
    select last_month + 1 as month_index from data_range
),

runouts as (
    select months.month_index, min(empty_months.month_index) - months.month_index - 1 as runout_months
    from months
    inner join empty_months on months.month_index < empty_months.month_index
    group by months.month_index
)

select
    months.*,
    coalesce(compared.is_thin, false) as is_thin,
    cast(runouts.runout_months as int) as runout_months
from months
inner join runouts on months.month_index = runouts.month_index
left join compared on months.month_index = compared.month_index
