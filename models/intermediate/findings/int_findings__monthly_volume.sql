{% set reads_prior_year = setting('gem_quality_enabled') or setting('gem_cost_enabled') %}

with days as (select * from {{ ref('int_claims__daily_volume') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

fill_days as (
    select service_date, count(*) as line_count from {{ ref('int_claims__pharmacy_lines') }}
    group by service_date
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

periods_read as (
    select {{ 'prior_year_start' if reads_prior_year else 'lookback_start' }} as first_day, year_end as last_day
    from periods
    where {{ setting('gem_enabled') }}
    union all
    select first_day_read, last_day_read from {{ ref('int_cad__periods') }}
    where {{ setting('cad_enabled') }}
),

calendar as (
    select {{ each_integer(month_index('first_claim_date'), month_index('last_claim_date')) }} as month_index
    from periods
),

months_read as (
    select distinct
        calendar.month_index,
        day(last_day({{ plus_months("date '2000-01-01'", 'calendar.month_index - 24000') }})) as day_count
    from calendar
    inner join periods_read
        on
            calendar.month_index >= {{ month_index('periods_read.first_day') }}
            and calendar.month_index <= {{ month_index('periods_read.last_day') }}
),

months as (
    select
        months_read.month_index,
        sum(coverage.medical_spans * months_read.day_count) as medical_days,
        sum(coverage.pharmacy_spans * months_read.day_count) as pharmacy_days
    from months_read
    inner join coverage on months_read.month_index between coverage.first_month and coverage.last_month
    group by months_read.month_index
),

volumes as (
    {% for subject, source, line_count, covered_days in [
        ('medical lines', 'days', 'line_count', 'medical_days'),
        ('facility lines', 'days', 'facility_lines', 'medical_days'),
        ('fills', 'fill_days', 'line_count', 'pharmacy_days'),
    ] %}
        select
            '{{ subject }}' as subject,
            months.month_index,
            months.{{ covered_days }} as covered_days,
            coalesce(sum(volume.{{ line_count }}), 0) as line_count
        from months
        left join {{ source }} as volume on months.month_index = {{ month_index('volume.service_date') }}
        where months.{{ covered_days }} > 0
        group by months.month_index, months.{{ covered_days }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

busy_months as (
    select subject, {{ percentile('line_count / covered_days', 0.9) }} as rate
    from volumes
    where line_count > 0
    group by subject
),

-- The median of the months that are anywhere near full, so that it holds even when most months are thin.
usual_months as (
    select volumes.subject, {{ percentile('volumes.line_count / volumes.covered_days', 0.5) }} as rate
    from volumes
    inner join busy_months on volumes.subject = busy_months.subject
    where 4 * volumes.line_count / volumes.covered_days >= busy_months.rate
    group by volumes.subject
),

compared as (
    select
        volumes.*,
        round(usual_months.rate * volumes.covered_days, 2) as usual_lines
    from volumes
    inner join usual_months on volumes.subject = usual_months.subject
)

select
    subject,
    {{ month_name('month_index') }} as month_name,
    cast(covered_days as bigint) as covered_days,
    cast(line_count as bigint) as line_count,
    usual_lines,
    -- Facility claims are fewer and come in lumps. The second test keeps chance from flagging a small file.
    line_count < case when subject = 'facility lines' then 0.4 else 0.6 end * usual_lines
    and usual_lines - line_count > 4 * sqrt(usual_lines) as is_thin
from compared
