with claims as (select * from {{ layout_table('medical_claim') }}),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }}),

providers as (select * from {{ ref('stg_profiling__providers') }}),

dated as (
    select
        *,
        {{ service_date() }} as service_date,
        {{ bill_type_code('bill_type_code') }} as bill_type,
        {{ fixed_width_code('billing_tin', 9) }} as padded_tin,
        {{ joined_columns('diagnosis_code_', 25) }} as diagnoses,
        {{ joined_columns('procedure_code_', 25) }} as procedures,
        -- A facility codes a whole claim in the ICD version of its last day.
        coalesce(
            case when claim_type = 'institutional' then coalesce(discharge_date, claim_end_date) end,
            {{ service_date() }}
        ) >= date '2015-10-01' as is_icd10_era
    from claims
),

normalized as (
    select
        source_file,
        set_aside_reason,
        coalesce(data_source, '') as data_source,
        person_id,
        claim_id,
        claim_line_number,
        claim_type,
        service_date,
        claim_line_start_date is not null as has_line_date,
        claim_start_date,
        claim_end_date,
        admission_date,
        discharge_date,
        case
            when claim_type != 'institutional' then null
            when coalesce(bill_type like '11%', admission_date is not null) then 'inpatient'
            when left(bill_type, 2) in ('18', '21') then 'post_acute'
        end as stay_type,
        paid_days,
        bill_type as bill_type_code,
        {{ fixed_width_code('place_of_service_code', 2) }} as place_of_service_code,
        drg_code_type,
        {{ drg_code('drg_code') }} as drg_code,
        {{ fixed_width_code('revenue_center_code', 4) }} as revenue_code,
        {{ fixed_width_code('hcpcs_code', 5) }} as hcpcs_code,
        {{ tidy_code('hcpcs_modifier_1') }} as modifier,
        nullif(concat_ws(
            '|',
            {{ tidy_code('hcpcs_modifier_2') }},
            {{ tidy_code('hcpcs_modifier_3') }},
            {{ tidy_code('hcpcs_modifier_4') }},
            {{ tidy_code('hcpcs_modifier_5') }}
        ), '') as other_modifiers,
        case when service_unit_quantity > 0 then service_unit_quantity end as units,
        {{ tidy_code('betos_code') }} as betos_code,
        {{ unless_filler_id('rendering_npi') }} as provider_id,
        {{ fixed_width_code('rendering_specialty_code', 2) }} as specialty_code,
        case when padded_tin not in ('000000000', '999999999') then padded_tin end as tin,
        case when claim_type = 'institutional' then {{ unless_filler_id('facility_npi') }} end as facility_id,
        facility_ccn,
        coalesce(diagnosis_code_type = 'icd10', is_icd10_era) as has_icd10_diagnoses,
        diagnosis_code_1,
        {{ icd_code_list('diagnoses', 'diagnosis') }} as diagnosis_codes,
        coalesce(procedure_code_type = 'icd10', diagnosis_code_type = 'icd10', is_icd10_era) as has_icd10_procedures,
        {{ icd_code_list('procedures', 'procedure') }} as procedure_codes,
        is_final_version,
        is_paid_whole,
        {{ tidy_code('claim_status') }} as claim_status,
        {{ tidy_code('primary_payer_code') }} as primary_payer_code,
        paid_date,
        file_date,
        {{ amount_columns() }}
    from dated
)

select
    line.source_file,
    coalesce(
        line.set_aside_reason,
        case
            -- A code ending in F reports quality and is never paid, so it is no denial.
            when not {{ setting('denied_lines') == 'drop' }} or line.hcpcs_code like '%F' then null
            when {{ is_denial('line.claim_status') }} then 'denied'
        end
    ) as set_aside_reason,
    {{ quick_hash(['line.data_source', 'coalesce(aliases.person_id, line.person_id)', 'line.claim_id']) }}
        as claim_hash,
    line.data_source,
    coalesce(aliases.person_id, line.person_id) as person_id,
    line.claim_id,
    line.claim_line_number,
    line.claim_type,
    line.service_date,
    line.has_line_date,
    line.claim_start_date,
    line.claim_end_date,
    line.admission_date,
    line.discharge_date,
    line.stay_type,
    line.paid_days,
    line.bill_type_code,
    line.place_of_service_code,
    line.drg_code_type,
    line.drg_code,
    line.revenue_code,
    line.hcpcs_code,
    line.modifier,
    line.other_modifiers,
    line.units,
    line.betos_code,
    line.provider_id,
    coalesce(line.specialty_code, providers.specialty_code) as specialty_code,
    line.specialty_code is not null as has_own_specialty,
    line.tin,
    line.facility_id,
    case
        when line.stay_type = 'inpatient'
            then {{ is_post_acute_hospital('line.revenue_code', 'line.facility_ccn') }}
        else false
    end as is_post_acute_hospital,
    case when line.has_icd10_diagnoses then 'icd10cm' else 'icd9cm' end as diagnosis_system,
    case when line.stay_type is not null then {{ icd_code('line.diagnosis_code_1', 'diagnosis') }} end
        as principal_diagnosis_code,
    line.diagnosis_codes,
    case when line.procedure_codes is null then null when line.has_icd10_procedures then 'icd10pcs' else 'icd9pcs' end
        as procedure_system,
    line.procedure_codes,
    line.is_final_version,
    line.is_paid_whole,
    line.claim_status,
    line.primary_payer_code,
    line.paid_date,
    line.file_date,
    line.lacks_amount,
    line.other_amount,
    line.amount
from normalized as line
left join aliases on line.person_id = aliases.alias_id
left join providers on line.provider_id = providers.provider_id
