with spans as (select * from {{ layout_table('eligibility') }}),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }})

select
    spans.source_file,
    coalesce(
        spans.set_aside_reason,
        case when spans.enrollment_end_date < spans.enrollment_start_date then 'ends_before_it_starts' end
    ) as set_aside_reason,
    coalesce(aliases.person_id, spans.person_id) as person_id,
    spans.enrollment_start_date as start_date,
    spans.enrollment_end_date as end_date,
    spans.birth_date,
    spans.death_date,
    spans.gender,
    spans.medicare_start_date,
    {{ tidy_code('spans.payer_type') }} as payer_type,
    coalesce(spans.medical_benefit, true) as has_medical_benefit,
    coalesce(spans.pharmacy_benefit, true) as has_pharmacy_benefit,
    spans.managed_care_flag,
    spans.hospice_flag,
    {{ fixed_width_code('spans.buy_in_code', 1) }} as buy_in_code,
    {{ tidy_code('spans.primary_payer_code') }} as primary_payer_code,
    {{ fixed_width_code('spans.ssa_state_code', 2) }} as ssa_state_code
from spans
left join aliases on spans.person_id = aliases.alias_id
