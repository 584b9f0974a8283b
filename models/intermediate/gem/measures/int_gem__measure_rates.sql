with results as (select * from {{ ref('int_gem__measure_results') }}),

limits as (select * from {{ ref('int_gem__measure_limits') }}),

measures as (select * from {{ ref('gem__measures') }}),

people as (
    select
        measure_id,
        bool_or(in_denominator) as is_counted,
        bool_and(in_numerator) filter (where in_denominator) as is_met
    from results
    group by measure_id, person_id
),

counts as (
    select
        limits.*,
        count(*) filter (where not people.is_counted) as people_excluded,
        count(*) filter (where people.is_counted) as denominator,
        count(*) filter (where people.is_met) as numerator
    from limits
    left join people on limits.measure_id = people.measure_id
    where {{ setting('gem_enabled') }}
    group by
        limits.measure_id, limits.result_source, limits.is_in_force, limits.lookback_months, limits.lookback_share,
        limits.has_enough_history, limits.withheld_reason
)

select
    counts.*,
    measures.measure_name,
    {{ rate_columns('counts') }}
from counts
-- GEM's numbers always mean GEM's measures. Under its rules, a supplied 13 is the user's own, and takes no name.
left join measures
    on counts.measure_id = measures.measure_id and (counts.is_in_force or measures.source = 'Appendix C')
