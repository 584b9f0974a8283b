{% set verdict %}
    case
        when counts.withheld_reason is not null then 'withheld'
        when not overall.has_enough_history then 'too_little_history'
        when ratings.verdict is null and counts.people_met_by_attribution > 0 then 'met_by_attribution'
        when ratings.verdict is null or ratings.verdict = 'too_few_own_cases' then 'too_few_patients'
        when ratings.verdict = 'too_few_peer_cases' then 'too_few_groups'
        else ratings.verdict
    end
{% endset %}

with counts as (select * from {{ ref('int_gem__group_counts') }}),

overall as (select * from {{ ref('int_gem__measure_rates') }}),

ratings as (
    {{ rate_ratings_at_each_level() }}
)

select
    counts.*,
    overall.measure_name,
    {{ rate_columns('counts') }},
    overall.rate as overall_rate,
    overall.result_source,
    overall.lookback_months,
    overall.lookback_share,
    ratings.peer_rate,
    ratings.reliability,
    ratings.shrunken_rate,
    ratings.shrunken_ci_low,
    ratings.shrunken_ci_high,
    {{ gap_columns('ratings.', 'shrunken_rate', 'peer_rate') }},
    -- Rounded first, so that a group exactly at the peers' rate is not one patient short.
    cast(case
        when ratings.peer_rate is not null
            then greatest(ceil(round(ratings.peer_rate * ratings.denominator - ratings.numerator, 6)), 0)
    end as bigint) as patients_short,
    {{ verdict }} as verdict,
    {{ conclusion_of(verdict, 'ratings.', 'peer_rate') }} as conclusion
from counts
inner join overall on counts.measure_id = overall.measure_id
left join ratings
    on
        counts.level = ratings.level and counts.subject_id = ratings.subject_id
        and counts.measure_id = ratings.measure_id
