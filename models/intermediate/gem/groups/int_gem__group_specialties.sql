with tins as (
    select * from {{ ref('int_gem__tins') }}
    where exclusion_reason is null
),

specialty_codes as (select * from {{ ref('int_gem__specialty_codes') }}),

specialties as (
    select * from {{ ref('gem__specialties') }}
    where rules = '{{ setting("gem_rules") }}'
),

billed_codes as (select distinct tin, is_clinic, specialty_code from {{ ref('int_gem__billing') }}),

group_codes as (
    select
        billed_codes.tin,
        billed_codes.is_clinic,
        billed_codes.specialty_code,
        case
            when billed_codes.is_clinic then 'primary_care'
            when specialty_codes.is_physician then specialty_codes.specialty
            else tins.plurality_specialty
        end as specialty
    from billed_codes
    inner join tins on billed_codes.tin = tins.tin
    left join specialty_codes on billed_codes.specialty_code = specialty_codes.specialty_code
    where billed_codes.is_clinic or specialty_codes.specialty_code is not null
)

select
    group_codes.*,
    coalesce(specialties.lookback_months, 0) as lookback_months
from group_codes
left join specialties on group_codes.specialty = specialties.specialty
