{% set requested = setting('cad_risk_model') %}

with published as (select * from {{ ref('int_cad__published_expected_costs') }}),

models as (select * from {{ ref('int_cad__refit_models') }}),

predictions as (select * from {{ ref('int_cad__refit_predictions') }}),

-- Empty under the published model. Otherwise it has every episode, or the build stops below.
refitted as (
    select predictions.*
    from predictions
    inner join models on predictions.model_number = models.model_number
    where models.is_in_use
),

request as (
    select
        {{ requested == 'published' or not setting('cad_enabled') }} or bool_or(is_in_use and is_fitted) as is_met,
        'cad_risk_model is {{ requested }}, but '
        || coalesce(
            max('that model did not fit (' || status || '). ' || reason) filter (where is_in_use),
            max('no model fitted. For example, model 5 (' || status || '): ' || reason) filter (where model_number = 5)
        )
        || ' Set cad_risk_model to published, or to a model that cad_risk_models shows as fitted.' as refusal
    from models
)

select
    published.person_id,
    coalesce(cast(refitted.model_number as string), 'published') as risk_model,
    published.risk_score,
    published.inflation_factor,
    coalesce(refitted.expected_cost, published.expected_cost) as expected_cost
from published
left join refitted on published.person_id = refitted.person_id

-- Adds no row. It is a branch of its own so that it runs even when there are no episodes.
union all
select null as person_id, null as risk_model, null as risk_score, null as inflation_factor, null as expected_cost
from request
where case when is_met then false else {{ fail_with('refusal') }} end
