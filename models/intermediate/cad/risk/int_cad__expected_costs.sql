with published as (select * from {{ ref('int_cad__published_expected_costs') }})

select
    person_id,
    'published' as risk_model,
    risk_score,
    inflation_factor,
    expected_cost
from published
