with tins as (select * from {{ ref('int_gem__tins') }}),

specialty_codes as (select * from {{ ref('int_gem__specialty_codes') }}),

specialties as (select * from {{ ref('gem__specialties') }}),

billing as (select * from {{ ref('int_claims__provider_billing') }}),

billed_codes as (select distinct tin, specialty_code from billing),

group_codes as (
    select
        billed_codes.tin,
        billed_codes.specialty_code,
        case when specialty_codes.is_physician then specialty_codes.specialty else tins.plurality_specialty end
            as specialty
    from billed_codes
    inner join tins on billed_codes.tin = tins.tin
    inner join specialty_codes on billed_codes.specialty_code = specialty_codes.specialty_code
    where tins.exclusion_reason is null
)

select
    group_codes.*,
    coalesce(specialties.lookback_months, 0) as lookback_months
from group_codes
left join specialties on group_codes.specialty = specialties.specialty
