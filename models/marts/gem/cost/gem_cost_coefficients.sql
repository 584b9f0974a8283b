with fit as (select * from {{ ref('int_gem__cost_fit') }}),

labels as (select * from {{ ref('claims__hcc_labels') }})

select
    fit.outcome,
    fit.term,
    case fit.term
        when 'intercept' then 'Base amount'
        when 'v28_score' then 'Each point of the CMS-HCC V28 score'
        when 'esrd' then 'End-stage renal disease'
        else labels.label
    end as label,
    fit.people,
    fit.coefficient
from fit
left join labels on fit.term = 'hcc_' || cast(labels.hcc as string)
