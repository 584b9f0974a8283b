with attributions as (select * from {{ ref('int_cad__rule_attributions') }}),

episodes as (select * from {{ ref('int_cad__episodes') }})

select
    'cad_provider' as comparison,
    attributions.attribution_rule as variant,
    attributions.provider_type as peer_group,
    attributions.provider_id as subject_id,
    episodes.person_id,
    episodes.observed_cost,
    episodes.expected_cost,
    {{ setting('cad_min_episodes') }} as min_cases
from attributions
inner join episodes on attributions.person_id = episodes.person_id
