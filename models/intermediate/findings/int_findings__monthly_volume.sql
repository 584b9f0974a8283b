{% set reads_prior_year = setting('gem_quality_enabled') or setting('gem_cost_enabled') %}

with periods as (select * from {{ ref('int_claims__periods') }}),

fill_months as (
    select {{ month_index('service_date') }} as month_index, count(*) as fills
    from {{ ref('int_claims__pharmacy_lines') }}
    group by month_index
),

periods_read as (
    select {{ 'prior_year_start' if reads_prior_year else 'lookback_start' }} as first_day, year_end as last_day
    from periods
    where {{ setting('gem_enabled') }}
    union all
    select first_day_read, last_day_read from {{ ref('int_cad__periods') }}
    where {{ setting('cad_enabled') }}
),

months_read as (
    select distinct months.*, coalesce(fill_months.fills, 0) as fills
    from {{ ref('int_claims__months') }} as months
    inner join periods_read on months.month_end between periods_read.first_day and last_day(periods_read.last_day)
    left join fill_months on months.month_index = fill_months.month_index
),

volumes as (
    {% for subject, line_count, covered_days in [
        ('medical lines', 'line_count', 'medical_days'),
        ('facility lines', 'facility_lines', 'medical_days'),
        ('fills', 'fills', 'pharmacy_days'),
    ] %}
        select '{{ subject }}' as subject, month_index, {{ covered_days }} as covered_days, {{ line_count }}
        from months_read
        where {{ covered_days }} > 0
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

compared as (
    {{ against_usual_month('volumes') }}
)

select subject, {{ month_name('month_index') }} as month_name, covered_days, line_count, usual_lines, is_thin
from compared
