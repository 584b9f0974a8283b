with published as (select * from {{ ref('int_cad__published_expected_costs') }}),

-- Empty under the published model. Otherwise it has every episode, or the build has stopped.
refitted as (select * from {{ ref('int_cad__refit_expected_costs') }})

select
    published.person_id,
    coalesce(cast(refitted.model_number as string), 'published') as risk_model,
    published.risk_score,
    published.inflation_factor,
    coalesce(refitted.expected_cost, published.expected_cost) as expected_cost
from published
left join refitted on published.person_id = refitted.person_id
