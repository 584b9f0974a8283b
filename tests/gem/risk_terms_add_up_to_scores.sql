-- A score also has exactly one demographic cell, which a gap or an overlap in the seeds' ages would break.
with sums as (
    select
        person_id,
        sum(coefficient) as total,
        count(*) filter (where term_type = 'demographic') as demographic_cells
    from {{ ref('gem_risk_terms') }}
    group by person_id
)

select scores.segment, scores.risk_score, sums.total, sums.demographic_cells
from {{ ref('gem_risk_scores') }} as scores
full outer join sums on scores.person_id = sums.person_id
where
    case
        when scores.age is null or scores.gender is null then coalesce(scores.risk_score, sums.total) is not null
        else not coalesce(abs(scores.risk_score - sums.total) < 0.0005 and sums.demographic_cells = 1, false)
    end
