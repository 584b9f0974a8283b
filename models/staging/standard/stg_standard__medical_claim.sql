{% set ms_drg = physician_profiling.unless_filler_drg('ms_drg_code', "'ms-drg'") %}

-- noqa: disable=RF02
-- Rule C5. With no bill type, revenue code 0022 shows a nursing facility's claim and 0023 a home health agency's.
with marked_claims as (
    select
        claim_id as marked_claim_id,
        person_id as marked_person_id,
        coalesce(data_source, '') as marked_source,
        case when bool_or(contains(revenue_center_code, '22')) then 'post_acute' else 'home_health' end as facility_kind
    from {{ physician_profiling.input_table('medical_claim') }}
    where
        {{ matches_pattern('revenue_center_code', '0*2[23]([.]0+)?') }}
        and {{ bill_type_code('bill_type_code') }} is null
    group by claim_id, person_id, coalesce(data_source, '')
),

lines as (
    select
        *,
        -- A credit takes back what was withheld too, whichever sign the payer gave that.
        case
            when coalesce(nullif(paid_amount, 0), allowed_amount) < 0 then -abs(paid_reduced_by)
            when paid_amount > 0 then abs(paid_reduced_by)
            else paid_reduced_by
        end as withheld_amount
    from {{ physician_profiling.input_table('medical_claim') }}
)

select
    claim_id,
    claim_line_number,
    person_id,
    claim_type,
    claim_start_date,
    claim_end_date,
    claim_line_start_date,
    admission_date,
    discharge_date,
    discharge_disposition_code,
    paid_days,
    {{ plus_withheld('paid_amount', 'withheld_amount') }} as paid_amount,
    withheld_amount,
    allowed_amount,
    bill_type_code,
    facility_kind,
    place_of_service_code,
    -- Tuva's 2023 layout has a column for each kind of DRG.
    case
        when drg_code is null and {{ ms_drg }} is not null then 'ms-drg'
        when drg_code is null and apr_drg_code is not null then 'apr-drg'
        else drg_code_type
    end as drg_code_type,
    coalesce(drg_code, {{ ms_drg }}, apr_drg_code) as drg_code,
    revenue_center_code,
    hcpcs_code,
    {{ numbered_columns('hcpcs_modifier_', 5) }},
    service_unit_quantity,
    betos_code,
    rendering_npi,
    rendering_specialty_code,
    {{ unless_filler_id('billing_tin', otherwise='rendering_tin') }} as billing_tin,
    facility_npi,
    -- Some extracts have the hospital's CMS certification number there. Rule T4 recognizes one by its shape.
    facility_npi as facility_ccn,
    diagnosis_code_type,
    {%- for position in range(1, 26) %}
        diagnosis_code_{{ position }},
    {%- endfor %}
    procedure_code_type,
    {%- for position in range(1, 26) %}
        procedure_code_{{ position }},
    {%- endfor %}
    data_source,
    paid_date,
    file_date,
    claim_status,
    -- What only a layout can know of its claims. Here claim_versions and institutional_amounts decide.
    false as is_final_version,
    cast(null as boolean) as is_paid_whole,
    cast(null as string) as primary_payer_code,
    cast(null as string) as remark,
    source_file,
    case
        when claim_type is null then 'other_claim_type'
        when {{ service_date() }} is null then 'no_date'
    end as set_aside_reason
from lines
left join marked_claims
    on claim_id = marked_claim_id and person_id = marked_person_id and coalesce(data_source, '') = marked_source
