with beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }}),

candidates as (select * from {{ ref('int_gem__attribution_candidates') }}),

best_visit_counts as (
    select
        person_id,
        bool_or(has_enough_visits) as has_enough_visits
    from candidates
    group by person_id
),

outcomes as (
    select
        case
            when not beneficiaries.is_eligible then beneficiaries.exclusion_reason
            when best_visit_counts.person_id is null then 'no_group_visit'
            when not best_visit_counts.has_enough_visits then 'fewer_than_two_visits'
        end as removed_by
    from beneficiaries
    left join best_visit_counts on beneficiaries.person_id = best_visit_counts.person_id
)

{{ funnel('outcomes', ['beneficiaries'] + gem_exclusions() + ['no_group_visit', 'fewer_than_two_visits']) }}
