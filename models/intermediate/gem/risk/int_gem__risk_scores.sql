with sums as (
    select person_id, sum(coefficient) as risk_score, count(hcc) as hcc_count
    from {{ ref('int_gem__risk_terms') }}
    group by person_id
)

select
    people.*,
    cast(sums.risk_score as double) as risk_score,
    sums.hcc_count,
    coalesce(people.has_esrd_status, false) as has_esrd
from {{ ref('int_gem__risk_people') }} as people
left join sums on people.person_id = sums.person_id
