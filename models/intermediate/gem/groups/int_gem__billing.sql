with periods as (select * from {{ ref('int_claims__periods') }}),

facility_lines as (
    select
        line.provider_id,
        line.specialty_code,
        line.service_date >= periods.year_start as is_in_year,
        case when {{ is_clinic_line('line') }} then {{ clinic_id('line') }} else line.tin end as tin,
        {{ is_clinic_line('line') }} as is_clinic,
        {{ is_clinic_line('line') }} and line.tin is null as lacks_tin
    from {{ ref('int_claims__medical_lines') }} as line
    inner join periods on line.service_date between periods.lookback_start and periods.year_end
    where
        {{ setting('gem_rules') == 'current' }}
        and ({{ is_clinic_line('line') }} or {{ is_hospital_clinician_line('line') }})
)

select
    tin,
    provider_id,
    specialty_code,
    false as is_facility,
    false as is_clinic,
    false as lacks_tin,
    year_lines,
    lookback_lines
from {{ ref('int_claims__provider_billing') }}
union all
select
    tin,
    provider_id,
    specialty_code,
    true as is_facility,
    is_clinic,
    lacks_tin,
    count(*) filter (where is_in_year) as year_lines,
    count(*) filter (where not is_in_year) as lookback_lines
from facility_lines
group by tin, provider_id, specialty_code, is_clinic, lacks_tin
