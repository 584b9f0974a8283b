{% set requested = setting('cad_risk_model') %}

with fits as (select * from {{ ref('int_cad__refit_fits') }})

select
    model_number,
    distribution,
    specification,
    status,
    reason,
    validation_mse,
    is_selected,
    count(term) as terms,
    count(term) > 0 as is_fitted,
    {% if requested == 'refit' -%}
        is_selected
    {%- else -%}
        cast(model_number as string) = '{{ requested }}'
    {%- endif %} as is_in_use
from fits
group by model_number, distribution, specification, status, reason, validation_mse, is_selected
