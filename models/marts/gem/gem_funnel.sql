{% set is_supplied = setting('gem_attribution') == 'supplied' %}
{% set last_steps = ['not_listed'] if is_supplied else ['no_group_visit', 'fewer_than_two_visits'] %}

with beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }}),

visited as (select distinct person_id from {{ ref('int_gem__attribution_candidates') }}),

attributed as (select distinct person_id from {{ ref('int_gem__attributions') }}),

outcomes as (
    select
        case
            when not beneficiaries.is_eligible then beneficiaries.exclusion_reason
            when attributed.person_id is not null then null
            when {{ is_supplied }} then 'not_listed'
            when visited.person_id is null then 'no_group_visit'
            else 'fewer_than_two_visits'
        end as removed_by
    from beneficiaries
    left join visited on beneficiaries.person_id = visited.person_id
    left join attributed on beneficiaries.person_id = attributed.person_id
)

{{ funnel('outcomes', ['beneficiaries'] + gem_exclusions() + last_steps) }}
