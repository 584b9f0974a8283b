with totals as (
    select
        level,
        subject_id,
        count(*) as patients,
        cast(sum(opportunities) as bigint) as opportunities,
        cast(sum(observed) as bigint) as opportunities_met
    from {{ ref('int_gem__composite_patients') }}
    group by level, subject_id
),

ratings as (
    {{ ratings_at_each_level(ref('int_ratings__ratings'), 'gem_composite') }}
)

select
    totals.*,
    ratings.expected_total as expected_met,
    -- The composite is measured against peers, so with none it would be 1 whatever the care.
    case when coalesce(ratings.no_verdict_reason, '') != 'nobody_outside' then ratings.observed_to_expected end
        as composite,
    ratings.peer_ratio as peer_composite,
    ratings.reliability,
    ratings.shrunken_ratio as shrunken_composite,
    ratings.shrunken_ci_low,
    ratings.shrunken_ci_high,
    {{ gap_columns('ratings.') }},
    {{ group_verdict('ratings') }} as verdict,
    {{ conclusion_of(group_verdict('ratings'), 'ratings.') }} as conclusion
from totals
inner join ratings on totals.level = ratings.level and totals.subject_id = ratings.subject_id
