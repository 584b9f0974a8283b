with attributions as (select * from {{ ref('gem_attributions') }}),

eligible as (select person_id from {{ ref('gem_beneficiaries') }} where is_eligible),

medical_groups as (
    select tin from {{ ref('gem_groups') }}
    where is_medical_group and (group_size >= 2 or is_listed)
),

answered as (select distinct tin, person_id from {{ ref('gem_beneficiary_measures') }})

select attributions.specialty, attributions.tin
from attributions
left join eligible on attributions.person_id = eligible.person_id
left join medical_groups on attributions.tin = medical_groups.tin
left join answered on attributions.tin = answered.tin and attributions.person_id = answered.person_id
where eligible.person_id is null or medical_groups.tin is null or answered.tin is null
