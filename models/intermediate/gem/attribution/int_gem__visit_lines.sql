{% set rules = setting('gem_rules') %}
{% set line_columns %}
    line.person_id, line.service_date, line.provider_id, line.specialty_code, line.hcpcs_code,
    line.place_of_service_code, line.data_source, line.claim_id, line.claim_line_number
{% endset %}

with group_specialties as (select * from {{ ref('int_gem__group_specialties') }}),

beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

medical_groups as (
    select tin from {{ ref('int_gem__tins') }}
    where exclusion_reason is null
),

visit_codes as (
    select hcpcs_code from {{ ref('int_gem__visit_codes') }}
    where is_counted
),

uncounted_places as (
    select place_of_service_code from {{ ref('gem__uncounted_places') }}
    where rules = '{{ rules }}'
),

clinics as (
    select distinct tin, specialty, lookback_months from group_specialties
    where is_clinic
),

lines as (
    select
        {{ line_columns }}, line.tin, false as is_clinic, {{ either_amount() }} < 0 as is_negative,
        billed.specialty, billed.lookback_months
    from {{ ref('int_claims__medical_lines') }} as line
    left join group_specialties as billed
        on line.tin = billed.tin and line.specialty_code = billed.specialty_code and not billed.is_clinic
    where
        (line.claim_type = 'professional' or ({{ rules == 'current' }} and {{ is_hospital_clinician_line('line') }}))
        and line.hcpcs_code in (select visit_codes.hcpcs_code from visit_codes)
    union all
    -- Rule U1: a clinic is paid for the encounter, so its line needs no code and no provider.
    select
        {{ line_columns }}, {{ clinic_id('line') }} as tin, true as is_clinic, {{ either_amount() }} < 0 as is_negative,
        clinics.specialty, clinics.lookback_months
    from {{ ref('int_claims__medical_lines') }} as line
    left join clinics on {{ clinic_id('line') }} = clinics.tin
    where {{ rules == 'current' }} and {{ is_clinic_line('line') }}
),

judged as (
    select
        {{ line_columns }}, line.tin, line.is_clinic, line.specialty,
        case
            when line.is_negative then 'negative_amount'
            when not coalesce(beneficiaries.is_eligible, false) then 'not_eligible'
            when line.tin is null then 'no_tin'
            when medical_groups.tin is null then 'not_a_group'
            when not line.is_clinic and uncounted_places.place_of_service_code is not null then 'place_of_service'
            when line.specialty is null and line.specialty_code is null then 'no_specialty'
            when line.specialty is null then 'other_specialty'
            when line.service_date < {{ plus_months('periods.year_start', '-line.lookback_months') }}
                then 'before_period'
        end as reason
    from lines as line
    inner join periods on line.service_date between periods.lookback_start and periods.year_end
    left join beneficiaries on line.person_id = beneficiaries.person_id
    left join medical_groups on line.tin = medical_groups.tin
    left join uncounted_places on line.place_of_service_code = uncounted_places.place_of_service_code
)

select *, reason is null as is_counted from judged
