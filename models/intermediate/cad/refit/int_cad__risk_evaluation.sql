with predictions as (select * from {{ ref('int_cad__cohort_predictions') }})

select
    risk_model,
    cohort,
    is_in_use,
    count(*) as episodes,
    count(*) filter (where predicted <= 0) as episodes_not_positive,
    round(avg(observed), 4) as observed_mean,
    round(avg(predicted), 4) as predicted_mean,
    round(sum(observed) / nullif(sum(predicted), 0), 6) as observed_to_predicted,
    round(avg(absolute_difference), 4) as mean_absolute_error,
    round(avg(residual * residual), 2) as mean_squared_error,
    case
        when min(observed) < max(observed) then round(1 - avg(residual * residual) / var_pop(observed), 6)
    end as r_squared
from predictions
group by risk_model, cohort, is_in_use
