{% set rules = setting('gem_rules') %}
{% set line_columns %}
    line.service_date, line.provider_id, line.hcpcs_code, line.data_source, line.claim_id, line.claim_line_number
{% endset %}

with group_specialties as (select * from {{ ref('int_gem__group_specialties') }}),

beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

visit_codes as (
    select hcpcs_code from {{ ref('int_gem__visit_codes') }}
    where is_counted
),

uncounted_places as (
    select place_of_service_code from {{ ref('gem__uncounted_places') }}
    where rules = '{{ rules }}'
),

windows as (
    select
        group_specialties.tin,
        group_specialties.is_clinic,
        group_specialties.specialty_code,
        group_specialties.specialty,
        {{ plus_months('periods.year_start', '-group_specialties.lookback_months') }} as first_day,
        periods.year_end as last_day
    from group_specialties
    cross join periods
    where group_specialties.specialty is not null
),

clinics as (
    select distinct tin, specialty, first_day, last_day from windows
    where is_clinic
),

visits as (
    select line.person_id, windows.specialty, line.tin, {{ line_columns }}
    from {{ ref('int_claims__medical_lines') }} as line
    inner join windows on line.tin = windows.tin and line.specialty_code = windows.specialty_code
    anti join uncounted_places on line.place_of_service_code = uncounted_places.place_of_service_code
    where
        not windows.is_clinic
        and (
            line.claim_type = 'professional'
            or ({{ rules == 'current' }} and {{ is_hospital_clinician_line('line') }})
        )
        and {{ either_amount() }} >= 0
        and line.service_date between windows.first_day and windows.last_day
        and line.hcpcs_code in (select visit_codes.hcpcs_code from visit_codes)
    union all
    -- Rule U1: a clinic is paid for the encounter, so its line needs no code and no provider.
    select line.person_id, clinics.specialty, clinics.tin, {{ line_columns }}
    from {{ ref('int_claims__medical_lines') }} as line
    inner join clinics on {{ clinic_id('line') }} = clinics.tin
    where
        {{ rules == 'current' }}
        and {{ is_clinic_line('line') }}
        and {{ either_amount() }} >= 0
        and line.service_date between clinics.first_day and clinics.last_day
)

select * from visits
where person_id in (select beneficiaries.person_id from beneficiaries where beneficiaries.is_eligible)
