with predictions as (select * from {{ ref('int_cad__cohort_predictions') }}),

quantities as (
    {% for quantity in ['observed', 'predicted', 'residual', 'absolute_difference', 'ratio'] %}
        select
            risk_model,
            cohort,
            is_in_use,
            '{{ quantity }}' as quantity,
            {{ quantity }} as amount
        from predictions
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    risk_model,
    cohort,
    quantity,
    is_in_use,
    count(amount) as episodes,
    round(avg(amount), 4) as mean,
    round(stddev_samp(amount), 4) as standard_deviation,
    min(amount) as minimum,
    {{ percentile('amount', 0.05) }} as p5,
    {{ percentile('amount', 0.25) }} as p25,
    {{ percentile('amount', 0.5) }} as median,
    {{ percentile('amount', 0.75) }} as p75,
    {{ percentile('amount', 0.95) }} as p95,
    max(amount) as maximum
from quantities
group by risk_model, cohort, quantity, is_in_use
