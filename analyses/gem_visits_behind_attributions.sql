with attributions as (select * from {{ ref('gem_attributions') }}),

visits as (select * from {{ ref('int_gem__visits') }})

select
    visits.person_id,
    visits.specialty,
    visits.tin,
    visits.service_date,
    visits.provider_id,
    visits.hcpcs_code,
    visits.data_source,
    visits.claim_id,
    visits.claim_line_number,
    visits.tin = attributions.tin as is_attributed_group
from attributions
inner join visits on attributions.person_id = visits.person_id and attributions.specialty = visits.specialty
