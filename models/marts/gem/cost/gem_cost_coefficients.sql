with fit as (select * from {{ ref('int_gem__cost_fit') }}),

labels as (select * from {{ ref('claims__hcc_labels') }})

select fit.outcome, fit.term, labels.label, fit.people, fit.coefficient
from fit
left join labels on fit.term = 'hcc_' || cast(labels.hcc as string)
