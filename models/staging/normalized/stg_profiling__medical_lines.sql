{% set has_service_code = matches_pattern('listed_procedures', '(.*[|])?' ~ service_code_pattern() ~ '([|].*)?') %}
{% set remarks %}
    concat_ws(
        '|',
        remark,
        case when has_filler_admission then 'filler_admission_date' end,
        case when has_service_code then 'service_code_as_procedure' end
    )
{% endset %}
{% set icd_procedure = 'case when not ' ~ matches_pattern('word', service_code_pattern()) ~ ' then word end' %}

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
        {{ code_with_modifiers('hcpcs_code') }} as code_with_modifiers,
        -- A facility codes a whole claim in the ICD version of its last day.
        coalesce(
            case when claim_type = 'institutional' then coalesce(discharge_date, claim_end_date) end,
            {{ service_date() }}
        ) >= date '2015-10-01' as is_icd10_era
    from claims
),

inspected as (
    select
        *,
        {{ icd_code_list('procedures', 'procedure') }} as listed_procedures,
        procedures != '' and {{ has_service_code }} as has_service_code,
        {{ unless_filler_drg('drg_code', 'drg_code_type') }} as known_drg,
        -- Rule C5. A payer's stand-in date would join all of a person's stays into one.
        coalesce(
            claim_type = 'institutional'
            and coalesce(bill_type like '11%', facility_kind = 'inpatient', true)
            and admission_date < claim_start_date - 365,
            false
        ) as has_filler_admission,
        -- Rule C1. Modifiers that came attached to the code go before the line's own.
        {{ attached_modifiers('code_with_modifiers') }} as attached_modifiers,
        {{ tidy_code('hcpcs_modifier_1') }} as first_modifier,
        nullif(concat_ws(
            '|',
            {{ tidy_code('hcpcs_modifier_2') }},
            {{ tidy_code('hcpcs_modifier_3') }},
            {{ tidy_code('hcpcs_modifier_4') }},
            {{ tidy_code('hcpcs_modifier_5') }}
        ), '') as later_modifiers
    from dated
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
        case when not has_filler_admission then admission_date end as admission_date,
        discharge_date,
        case when claim_type = 'institutional' then {{ fixed_width_code('discharge_disposition_code', 2) }} end
            as patient_status,
        case
            when claim_type != 'institutional' then null
            when bill_type like '11%' then 'inpatient'
            when left(bill_type, 2) in ('18', '21') then 'post_acute'
            when bill_type is not null or facility_kind = 'home_health' then null
            when facility_kind is not null then facility_kind
            when admission_date is not null and not has_filler_admission then 'inpatient'
        end as stay_type,
        paid_days,
        bill_type as bill_type_code,
        {{ fixed_width_code('place_of_service_code', 2) }} as place_of_service_code,
        drg_code_type,
        {{ drg_code('known_drg') }} as drg_code,
        {{ fixed_width_code('revenue_center_code', 4) }} as revenue_code,
        coalesce(left(code_with_modifiers, 5), {{ fixed_width_code('hcpcs_code', 5) }}) as hcpcs_code,
        coalesce(left(attached_modifiers, 2), first_modifier) as modifier,
        nullif(concat_ws(
            '|',
            nullif(substr(attached_modifiers, 4), ''),
            case when not contains(attached_modifiers, first_modifier) then first_modifier end,
            later_modifiers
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
        -- Rule C1. CPT 36150 would match ICD-9's 36.15, a bypass, as a longer code under it.
        case
            when has_service_code then nullif({{ map_words('listed_procedures', '|', icd_procedure) }}, '')
            else listed_procedures
        end as procedure_codes,
        is_final_version,
        is_paid_whole,
        {{ tidy_code('claim_status') }} as claim_status,
        {{ tidy_code('primary_payer_code') }} as primary_payer_code,
        paid_date,
        file_date,
        case when remark is not null or has_filler_admission or has_service_code then {{ remarks }} end as remarks,
        nullif(withheld_amount, 0) as withheld_amount,
        {{ amount_columns() }}
    from inspected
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
    line.patient_status,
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
    coalesce({{ is_reversal('line.claim_status') }}, false) as is_marked_reversed,
    line.primary_payer_code,
    line.paid_date,
    line.file_date,
    line.remarks,
    line.withheld_amount,
    line.lacks_amount,
    line.other_amount,
    line.amount
from normalized as line
left join aliases on line.person_id = aliases.alias_id
left join providers on line.provider_id = providers.provider_id
