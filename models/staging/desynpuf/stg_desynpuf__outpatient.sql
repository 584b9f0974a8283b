with claims as (
    select
        *,
        list_filter([{{ numbered_columns('hcpcs_cd_', 45) }}], lambda code: code is not null) as slots
    from {{ source('profiling_desynpuf', 'desynpuf_outpatient') }}
),

-- One line for each code; a claim with none still has a line, to carry its amount.
lines as (
    select
        *,
        unnest(generate_series(1, greatest(len(slots), 1))) as slot
    from claims
)

select
    clm_id as claim_id,
    cast(45 * (segment - 1) + slot as int) as claim_line_number,
    desynpuf_id as person_id,
    'institutional' as claim_type,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    case when slot = 1 then clm_pmt_amt else 0 end as paid_amount,
    slots[slot] as hcpcs_code,
    prvdr_num as facility_npi,
    'icd9' as diagnosis_code_type,
    {%- for position in range(1, 11) %}
        icd9_dgns_cd_{{ position }} as diagnosis_code_{{ position }},
    {%- endfor %}
    'icd9' as procedure_code_type,
    -- The other five procedure columns hold diagnosis codes.
    icd9_prcdr_cd_1 as procedure_code_1,
    true as is_final_version,
    true as is_paid_whole,
    source_file,
    case when clm_from_dt is null then 'no_from_date' end as set_aside_reason
from lines
