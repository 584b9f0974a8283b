with attributions as (select * from {{ ref('int_cad__rule_attributions') }}),

episodes as (select * from {{ ref('int_cad__episodes') }}),

-- From the table, so that a rebuild after a change of risk model need not give the variable again.
minimum as (
    select cast(value as int) as min_cases from {{ ref('int_settings__attribution') }}
    where name = 'cad_min_episodes'
)

select
    'cad_provider' as comparison,
    attributions.attribution_rule as variant,
    attributions.provider_type as peer_group,
    attributions.provider_id as subject_id,
    episodes.person_id,
    episodes.observed_cost as observed,
    episodes.expected_cost as expected,
    minimum.min_cases
from attributions
cross join minimum
inner join episodes on attributions.person_id = episodes.person_id
