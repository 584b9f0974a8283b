with days as (select * from {{ ref('int_claims__daily_volume') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

months as (
    select
        {{ month_index('periods.year_end') }} - {{ month_index('days.service_date') }} as months_before,
        max(days.service_date) as last_day,
        sum(days.line_count) as line_count
    from days
    cross join periods
    group by months_before
),

measurement_year as (
    select sum(line_count) as line_count from months
    where months_before between 0 and 11
)

-- A few stray claims do not cover their month: it takes a tenth of the lines of the year's average month.
select months.months_before, months.last_day
from months
cross join measurement_year
where 120 * months.line_count >= coalesce(measurement_year.line_count, 0)
