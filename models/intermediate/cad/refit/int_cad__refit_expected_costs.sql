{% set requested = setting('cad_risk_model') %}

with models as (select * from {{ ref('int_cad__refit_models') }}),

predictions as (select * from {{ ref('int_cad__refit_predictions') }}),

request as (
    select
        '{{ requested }}' = 'published' or bool_or(is_in_use and is_fitted) as is_met,
        'cad_risk_model is {{ requested }}, but '
        || coalesce(
            max('that model did not fit (' || status || '). ' || reason) filter (where is_in_use),
            max('no model fitted. Model 5, for one (' || status || '): ' || reason) filter (where model_number = 5)
        )
        || ' Use cad_risk_model: published, or a model that cad_risk_models shows as fitted.' as refusal
    from models
)

select
    predictions.person_id,
    predictions.model_number,
    predictions.expected_cost
from predictions
inner join models on predictions.model_number = models.model_number
where models.is_in_use

-- Adds no row. It is a branch of its own so that it runs even when there are no predictions.
union all
select
    cast(null as string) as person_id,
    cast(null as int) as model_number,
    cast(null as double) as expected_cost
from request
where case when is_met then false else {{ fail_with('refusal') }} end
