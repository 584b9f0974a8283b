with counts as (select * from {{ ref('int_gem__group_counts') }}),

overall as (select * from {{ ref('int_gem__measure_rates') }}),

ratings as (
    select * from {{ ref('int_ratings__rate_ratings') }}
    where comparison = 'gem_measure'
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
    case
        when counts.withheld_reason is not null then 'withheld'
        when ratings.verdict is null or ratings.verdict = 'too_few_own_cases' then 'too_few_patients'
        when ratings.verdict = 'too_few_peer_cases' then 'too_few_groups'
        else ratings.verdict
    end as verdict
from counts
inner join overall on counts.measure_id = overall.measure_id
left join ratings on counts.tin = ratings.subject_id and cast(counts.measure_id as string) = ratings.peer_group
