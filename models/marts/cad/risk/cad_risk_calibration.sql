with predictions as (select * from {{ ref('int_cad__cohort_predictions') }}),

deciles as (
    select
        *,
        -- Many people share a prediction. A hash parts them, since the order of ids may follow age or region.
        ntile(10) over (partition by risk_model, cohort order by predicted, md5(person_id), person_id) as decile
    from predictions
)

select
    risk_model,
    cohort,
    cast(decile as int) as decile,
    is_in_use,
    count(*) as episodes,
    min(predicted) as predicted_min,
    max(predicted) as predicted_max,
    round(avg(predicted), 4) as predicted_mean,
    round(avg(observed), 4) as observed_mean,
    round(sum(observed) / nullif(sum(predicted), 0), 6) as observed_to_predicted
from deciles
group by risk_model, cohort, decile, is_in_use
