with hccs as (select * from {{ ref('int_cad__hccs') }}),

labels as (select * from {{ ref('claims__hcc_labels') }}),

terms as (select * from {{ ref('cad__published_risk_terms') }})

select
    hccs.person_id,
    hccs.hcc,
    labels.label,
    cast(terms.coefficient as double) as published_coefficient,
    hccs.event_date,
    nullif(hccs.data_source, '') as data_source,
    hccs.claim_id,
    hccs.code_system,
    hccs.code
from hccs
left join labels on hccs.hcc = labels.hcc
left join terms on hccs.hcc = terms.hcc
