with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

visit_codes as (select * from {{ ref('gem__visit_codes') }}),

group_specialties as (select * from {{ ref('int_gem__group_specialties') }}),

beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

windows as (
    select
        group_specialties.tin,
        group_specialties.specialty_code,
        group_specialties.specialty,
        {{ plus_months('periods.year_start', '-group_specialties.lookback_months') }} as first_day,
        periods.year_end as last_day
    from group_specialties
    cross join periods
    where group_specialties.specialty is not null
)

select
    line.person_id,
    windows.specialty,
    line.tin,
    line.service_date,
    line.provider_id,
    line.hcpcs_code,
    line.data_source,
    line.claim_id,
    line.claim_line_number
from medical_lines as line
inner join windows on line.tin = windows.tin and line.specialty_code = windows.specialty_code
where
    line.claim_type = 'professional'
    and {{ either_amount() }} >= 0
    and line.service_date between windows.first_day and windows.last_day
    and line.hcpcs_code in (select visit_codes.hcpcs_code from visit_codes)
    and line.person_id in (select beneficiaries.person_id from beneficiaries where beneficiaries.is_eligible)
