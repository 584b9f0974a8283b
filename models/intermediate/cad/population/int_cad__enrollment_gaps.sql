with triggers as (select * from {{ ref('int_cad__triggers') }}),

people as (select * from {{ ref('int_claims__people') }}),

episode_periods as (
    select person_id, 'prior' as period, prior_start as first_day, trigger_date - 1 as last_day
    from triggers
    union all
    select person_id, 'measurement' as period, measurement_start as first_day, measurement_end as last_day
    from triggers
),

gaps as (
    {{ enrollment_gaps('episode_periods') }}
),

dated as (
    select
        gaps.*,
        greatest({{ days_shared(
            'gaps.gap_start', 'gaps.gap_end', 'gaps.gap_start', 'coalesce(people.death_date, gaps.gap_end)'
        ) }}, 0) as days_alive
    from gaps
    left join people on gaps.person_id = people.person_id
)

select
    person_id,
    period,
    gap_start,
    gap_end,
    gap_days,
    gap_days > {{ setting('cad_max_gap_days') }} as is_too_long,
    count(*) over each_period > {{ setting('cad_max_gaps') }} as is_one_of_too_many,
    gap_days - days_alive as days_after_death,
    days_alive > {{ setting('cad_max_gap_days') }}
    or (days_alive > 0 and sum(least(days_alive, 1)) over each_period > {{ setting('cad_max_gaps') }})
        as excludes_while_alive
from dated
window each_period as (partition by person_id, period)
