with models as (select * from {{ ref('int_cad__refit_models') }}),

evaluation as (select * from {{ ref('int_cad__risk_evaluation') }}),

metrics as (
    select
        risk_model,
        max(episodes) filter (where cohort = 'development') as development_episodes,
        max(episodes) filter (where cohort = 'validation') as validation_episodes,
        max(mean_squared_error) filter (where cohort = 'development') as development_mse,
        max(mean_squared_error) filter (where cohort = 'validation') as validation_mse,
        max(mean_squared_error) filter (where cohort = 'full') as full_mse,
        max(mean_absolute_error) filter (where cohort = 'validation') as validation_mae,
        max(r_squared) filter (where cohort = 'validation') as validation_r_squared
    from evaluation
    group by risk_model
)

select
    models.model_number,
    models.specification,
    models.distribution,
    case when models.distribution = 'gamma' then 'log' else 'identity' end as link_function,
    models.status,
    models.reason,
    models.is_fitted,
    models.is_selected,
    models.is_in_use,
    models.terms,
    metrics.development_episodes,
    metrics.validation_episodes,
    metrics.development_mse,
    metrics.validation_mse,
    metrics.full_mse,
    metrics.validation_mae,
    metrics.validation_r_squared
from models
left join metrics on cast(models.model_number as string) = metrics.risk_model
