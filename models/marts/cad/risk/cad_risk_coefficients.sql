with fits as (select * from {{ ref('int_cad__refit_fits') }}),

labels as (select * from {{ ref('claims__hcc_labels') }})

select
    fits.model_number,
    fits.term,
    case fits.term when 'intercept' then 'Intercept' when 'male' then 'Male' else labels.label end as term_label,
    fits.coefficient,
    fits.standard_error,
    fits.ci_low,
    fits.ci_high,
    fits.p_value
from fits
left join labels on fits.term = 'hcc_' || cast(labels.hcc as string)
where fits.term is not null
