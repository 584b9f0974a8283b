with spans as (select * from {{ layout_table('eligibility') }}),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }}),

normalized as (
    select
        spans.source_file,
        spans.file_date,
        spans.set_aside_reason,
        coalesce(aliases.person_id, spans.person_id) as person_id,
        spans.enrollment_start_date as start_date,
        spans.enrollment_end_date as end_date,
        spans.birth_date,
        spans.death_date,
        spans.death_flag,
        spans.gender,
        spans.medicare_start_date,
        {{ tidy_code('spans.payer_type') }} as payer_type,
        coalesce(spans.medical_benefit, true) as has_medical_benefit,
        coalesce(spans.pharmacy_benefit, true) as has_pharmacy_benefit,
        spans.managed_care_flag,
        spans.hospice_flag,
        spans.dual_status_code,
        spans.original_reason_entitlement_code,
        spans.medicare_status_code,
        spans.long_term_institutional_flag,
        spans.first_name,
        spans.last_name,
        spans.phone,
        {{ fixed_width_code('spans.buy_in_code', 1) }} as buy_in_code,
        {{ tidy_code('spans.primary_payer_code') }} as primary_payer_code,
        {{ fixed_width_code('spans.ssa_state_code', 2) }} as ssa_state_code
    from spans
    left join aliases on spans.person_id = aliases.alias_id
),

-- Rule C7: later rosters correct earlier ones.
compared as (
    select
        *,
        max(case when set_aside_reason is null then file_date end) over (
            partition by person_id, start_date, payer_type, has_medical_benefit, has_pharmacy_benefit
        ) as last_file_date
    from normalized
)

select
    source_file,
    case
        when set_aside_reason is not null then set_aside_reason
        when coalesce(file_date < last_file_date, last_file_date is not null) then 'corrected'
        when end_date < start_date then 'ends_before_it_starts'
    end as set_aside_reason,
    person_id,
    start_date,
    end_date,
    birth_date,
    death_date,
    death_flag,
    gender,
    medicare_start_date,
    payer_type,
    has_medical_benefit,
    has_pharmacy_benefit,
    managed_care_flag,
    hospice_flag,
    buy_in_code,
    primary_payer_code,
    ssa_state_code,
    dual_status_code,
    original_reason_entitlement_code,
    medicare_status_code,
    long_term_institutional_flag,
    file_date,
    first_name,
    last_name,
    phone
from compared
