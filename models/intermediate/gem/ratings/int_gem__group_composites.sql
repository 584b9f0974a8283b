with totals as (
    select
        subject_id as tin,
        count(*) as patients,
        cast(sum(opportunities) as bigint) as opportunities,
        cast(sum(observed) as bigint) as opportunities_met
    from {{ ref('int_gem__composite_patients') }}
    group by subject_id
),

ratings as (
    select * from {{ ref('int_ratings__ratings') }}
    where comparison = 'gem_composite'
)

select
    totals.*,
    ratings.expected_total as expected_met,
    ratings.observed_to_expected as composite,
    ratings.peer_ratio as peer_composite,
    ratings.reliability,
    ratings.shrunken_ratio as shrunken_composite,
    ratings.shrunken_ci_low,
    ratings.shrunken_ci_high,
    {{ gap_columns('ratings.') }},
    {{ group_verdict('ratings') }} as verdict,
    {{ conclusion_of(group_verdict('ratings'), 'ratings.') }} as conclusion
from totals
inner join ratings on totals.tin = ratings.subject_id
