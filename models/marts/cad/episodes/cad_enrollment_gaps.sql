with triggers as (select * from {{ ref('int_cad__triggers') }}),

spans as (select * from {{ ref('stg_profiling__enrollment_spans') }}),

people as (select * from {{ ref('int_claims__people') }}),

episode_periods as (
    select person_id, 'prior' as period, prior_start as first_day, trigger_date - 1 as last_day
    from triggers
    union all
    select person_id, 'measurement' as period, measurement_start as first_day, measurement_end as last_day
    from triggers
),

gaps as (
    {{ enrollment_gaps('episode_periods', 'spans', 'people') }}
)

select
    person_id,
    period,
    gap_start,
    gap_end,
    gap_days,
    gap_days > {{ setting('cad_max_gap_days') }} as is_too_long,
    count(*) over (partition by person_id, period) > {{ setting('cad_max_gaps') }} as is_one_of_too_many
from gaps
