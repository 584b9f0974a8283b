{% set year_given, end_given = setting('gem_measurement_year'), setting('gem_period_end') %}
{% set runout_wanted, years_back = setting('gem_runout_months'), setting('gem_years_back') %}
{% set needs_icd10 = setting('gem_rules') == 'current' and setting('gem_enabled') %}

with months as (select * from {{ ref('int_claims__months') }}),

input_errors as (select * from {{ ref('int_claims__input_errors') }}),

data_range as (
    select min(service_date) as first_claim_date, max(service_date) as last_claim_date
    from {{ ref('int_claims__daily_volume') }}
),

choices as (
    select
        max(month_end) filter (where medical_days > 0 and not is_thin and runout_months >= {{ runout_wanted }})
            as latest,
        max(month_end) filter (where month(month_end) = 12 and not is_thin) as last_full_december,
        max(month_end) filter (where month(month_end) = 12) as last_december,
        make_date(year(max(month_end)), 12, 31) as end_of_last_year
    from months
    where line_count > 0
),

chosen as (
    select
        {% if end_given == 'latest' %}
            latest as chosen_end
        {% elif end_given or year_given %}
            date '{{ end_given or year_given ~ "-12-31" }}' as chosen_end
        {% else %}
            coalesce(last_full_december, last_december, end_of_last_year) as chosen_end
        {% endif %}
    from choices
),

starts as (
    select chosen_end, {{ plus_months('(chosen_end + 1)', -12 * (years_back + 1)) }} as year_start from chosen
),

periods as (
    select
        data_range.first_claim_date,
        data_range.last_claim_date,
        starts.chosen_end,
        starts.year_start,
        {{ period_month_end(12) }} as year_end,
        {{ period_month_start(7, years_before=1) }} as lookback_start,
        {{ period_month_start(1, years_before=1) }} as prior_year_start
    from data_range
    cross join starts
),

-- A year that the claims do not reach only causes a warning, since a run may be for the other method's sake.
period_errors as (
    select
        case
            when {{ end_given is not none or years_back > 0 }} and first_claim_date is null
                then 'No medical claim has a date, so no period can be measured. Supply claim_start_date'
            when {{ end_given == 'latest' }} and chosen_end is null
                then
                    'gem_period_end is latest, but no month has enrollment, the usual number of claims, and claims in '
                    || 'the {{ runout_wanted }} months after it. Lower gem_runout_months, or give a date'
            when {{ end_given is not none }} and chosen_end not between first_claim_date and last_day(last_claim_date)
                then 'gem_period_end is {{ end_given }}, which is beyond the data. Choose a month that has claims'
            when {{ years_back > 0 }} and last_day(year_start) < first_claim_date
                then
                    'The period ending ' || cast(year_end as string) || ' starts before the data does. Ask for fewer '
                    || 'periods (--periods, or gem_years_back), or supply earlier claims'
            when {{ years_back > 0 }} and chosen_end > last_day(last_claim_date) and {{ year_given is not none }}
                then 'gem_measurement_year is {{ year_given }}, which ends after the data does. Choose an earlier year'
            when {{ needs_icd10 }} and prior_year_start < date '2015-10-01'
                then
                    'gem_rules is current, but the period ending ' || cast(year_end as string) || ' is too early. Its '
                    || 'risk model reads ICD-10 diagnoses from the twelve months before the period, and ICD-10 began '
                    || 'on 2015-10-01. Choose a period that ends on 2017-09-30 or later, or set gem_rules to published'
        end
        || coalesce(
            '. The claims run from ' || cast(first_claim_date as string) || ' to ' || cast(last_claim_date as string),
            ''
        )
        || '.' as message
    from periods
),

-- Every mart descends from this model, so an input error stops the build here, before any is replaced.
errors as (
    select {{ sorted_list('message', ' ALSO: ') }} as messages
    from (
        select message from input_errors
        union all
        select message from period_errors
    ) as all_errors
)

select
    periods.first_claim_date,
    periods.last_claim_date,
    periods.year_start,
    periods.year_end,
    periods.lookback_start,
    periods.prior_year_start,
    coalesce(months.runout_months, 0) as runout_months
from periods
cross join errors
left join months on periods.year_end = months.month_end
where case when errors.messages is null then true else {{ fail_with('errors.messages') }} end
