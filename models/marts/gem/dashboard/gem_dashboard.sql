with scorecards as (
    select * from {{ ref('int_gem__scorecard_history') }}
    where level = 'group' and is_current_settings
),

rate_history as (
    {{ with_history('rates', ref('int_gem__period_rates'), ref('stg_history__rates')) }}
),

measures as (select * from {{ ref('gem__measures') }}),

group_names as (select * from {{ ref('stg_profiling__group_names') }}),

organizations as (select * from {{ ref('stg_profiling__organizations') }}),

latest as (select max(period_end) as period_end from scorecards),

-- The scorecard gives the cost of one specialty, so a group with no primary care has a cost too.
specialty_costs as (
    select *, cost_per_patient / nullif(cost_observed_to_expected, 0) as expected_per_patient from scorecards
    where cost_specialty != 'primary_care'
),

metrics as (
    select
        period_end,
        subject_id as tin,
        'primary_care_cost' as metric,
        'Cost per patient, primary care' as metric_name,
        'dollars' as unit,
        primary_care_patients as patients,
        primary_care_cost_per_patient as value,
        primary_care_peer_ratio * primary_care_expected_per_patient as peer_value,
        primary_care_gap as gap,
        primary_care_gap_low as gap_low,
        primary_care_gap_high as gap_high,
        primary_care_conclusion as conclusion
    from scorecards
    where primary_care_cost_per_patient is not null
    union all
    select
        period_end,
        subject_id as tin,
        cost_specialty || '_cost' as metric,
        'Cost per patient, ' || cost_specialty as metric_name,
        'dollars' as unit,
        cost_patients as patients,
        cost_per_patient as value,
        cost_peer_ratio * expected_per_patient as peer_value,
        cost_gap as gap,
        cost_gap_low as gap_low,
        cost_gap_high as gap_high,
        cost_conclusion as conclusion
    from specialty_costs
    union all
    select
        period_end,
        subject_id as tin,
        'quality_composite' as metric,
        'Quality composite' as metric_name,
        'ratio' as unit,
        quality_patients as patients,
        quality_composite as value,
        quality_peer_composite as peer_value,
        quality_gap as gap,
        quality_gap_low as gap_low,
        quality_gap_high as gap_high,
        quality_conclusion as conclusion
    from scorecards
    where quality_conclusion is not null
    union all
    select
        rates.period_end,
        rates.subject_id as tin,
        'measure_' || lpad(cast(rates.measure_id as string), 2, '0') as metric,
        measures.measure_name as metric_name,
        'share' as unit,
        rates.denominator as patients,
        rates.rate as value,
        rates.peer_rate as peer_value,
        rates.gap,
        rates.gap_low,
        rates.gap_high,
        rates.conclusion
    from rate_history as rates
    left join measures on rates.measure_id = measures.measure_id
    where rates.level = 'group' and rates.is_current_settings
),

-- Rule R8: a person has one primary care group and may have others, so only these patients are counted in dollars.
counted as (
    select *, case when metric = 'primary_care_cost' then patients end as patients_in_totals from metrics
),

dashboard as (
    select
        counted.*,
        counted.period_end = latest.period_end as is_latest_period,
        month(counted.period_end) = month(latest.period_end) as is_yearly_period,
        group_names.group_name,
        organizations.organization,
        counted.unit != 'dollars' as is_higher_better,
        {% for gap in ['gap', 'gap_low', 'gap_high'] %}
            cast(counted.{{ gap }} * counted.peer_value * counted.patients_in_totals as decimal(18, 2))
                as {{ gap | replace('gap', 'dollars_at_stake') }},
        {% endfor %}
        cast(counted.value * counted.patients_in_totals as decimal(18, 2)) as observed_cost,
        scorecards.runout_months,
        scorecards.prior_year_share,
        scorecards.project_version
    from counted
    cross join latest
    left join scorecards on counted.period_end = scorecards.period_end and counted.tin = scorecards.subject_id
    left join group_names on counted.tin = group_names.tin
    left join organizations on counted.tin = organizations.tin
)

{{ publish('dashboard') }}
