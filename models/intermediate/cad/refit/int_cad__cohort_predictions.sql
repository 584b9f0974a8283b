with episodes as (select * from {{ ref('int_cad__observed_costs') }}),

risk_sample as (select * from {{ ref('int_cad__risk_sample') }}),

published as (select * from {{ ref('int_cad__published_expected_costs') }}),

refitted as (select * from {{ ref('int_cad__refit_predictions') }}),

models as (select * from {{ ref('int_cad__refit_models') }}),

predictions as (
    select
        person_id,
        'published' as risk_model,
        {{ (setting('cad_risk_model') == 'published') | lower }} as is_in_use,
        expected_cost
    from published
    union all
    select
        refitted.person_id,
        cast(refitted.model_number as string) as risk_model,
        models.is_in_use,
        refitted.expected_cost
    from refitted
    inner join models on refitted.model_number = models.model_number
),

cohorts as (
    select
        person_id,
        case when is_development then 'development' else 'validation' end as cohort
    from risk_sample
    union all
    select
        person_id,
        'full' as cohort
    from risk_sample
)

select
    predictions.risk_model,
    predictions.is_in_use,
    cohorts.cohort,
    episodes.person_id,
    episodes.observed_cost as observed,
    predictions.expected_cost as predicted,
    episodes.observed_cost - predictions.expected_cost as residual,
    abs(episodes.observed_cost - predictions.expected_cost) as absolute_difference,
    episodes.observed_cost / nullif(predictions.expected_cost, 0) as ratio
from episodes
inner join predictions on episodes.person_id = predictions.person_id
inner join cohorts on episodes.person_id = cohorts.person_id
