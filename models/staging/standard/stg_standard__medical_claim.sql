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
    paid_days,
    paid_amount,
    allowed_amount,
    bill_type_code,
    place_of_service_code,
    -- Tuva's 2023 layout has a column for each kind of DRG.
    case
        when drg_code is null and ms_drg_code is not null then 'ms-drg'
        when drg_code is null and apr_drg_code is not null then 'apr-drg'
        else drg_code_type
    end as drg_code_type,
    coalesce(drg_code, ms_drg_code, apr_drg_code) as drg_code,
    revenue_center_code,
    hcpcs_code,
    {{ numbered_columns('hcpcs_modifier_', 5) }},
    service_unit_quantity,
    betos_code,
    rendering_npi,
    rendering_specialty_code,
    {{ unless_filler_id('billing_tin', otherwise='rendering_tin') }} as billing_tin,
    facility_npi,
    -- Some extracts have the hospital's CMS certification number there. Rule T4 tells one by its shape.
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
    source_file,
    case
        when claim_type is null then 'other_claim_type'
        when {{ service_date() }} is null then 'no_date'
    end as set_aside_reason
from {{ physician_profiling.input_table('medical_claim') }}
