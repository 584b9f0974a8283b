with rules as (
    select value = 'current' as are_current from {{ ref('int_settings__input') }}
    where name = 'gem_rules'
),

-- The published rules count lines, and rule U1 counts days.
counted as (
    select
        visits.person_id,
        visits.specialty,
        visits.tin,
        case when rules.are_current then count(distinct visits.service_date) else count(*) end as visit_count
    from {{ ref('gem_visits') }} as visits
    cross join rules
    where visits.is_counted
    group by visits.person_id, visits.specialty, visits.tin, rules.are_current
)

select specialty
from counted
full outer join {{ ref('gem_attribution_candidates') }} as candidates using (person_id, specialty, tin)
where counted.visit_count is distinct from candidates.visit_count
