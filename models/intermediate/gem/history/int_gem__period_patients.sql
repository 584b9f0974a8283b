with attributions as (select * from {{ ref('int_gem__attributions') }}),

costs as (select * from {{ ref('int_gem__beneficiary_costs') }})

select
    attributions.person_id,
    attributions.tin,
    {% for category in total_cost_categories() %}
        costs.observed_{{ category }},
    {% endfor %}
    costs.observed_cost
from attributions
inner join costs on attributions.person_id = costs.person_id
where attributions.specialty = 'primary_care'
