with claims as (
    select * from {{ source('profiling_desynpuf', 'desynpuf_carrier') }}
),

slots as (
    select
        desynpuf_id,
        clm_id,
        clm_from_dt,
        clm_thru_dt,
        {{ numbered_columns('icd9_dgns_cd_', 8) }},
        source_file,
        unnest(range(1, 14)) as slot,
        unnest([{{ numbered_columns('hcpcs_cd_', 13) }}]) as hcpcs_code,
        unnest([{{ numbered_columns('prf_physn_npi_', 13) }}]) as rendering_npi,
        unnest([{{ numbered_columns('tax_num_', 13) }}]) as billing_tin,
        unnest([{{ numbered_columns('line_icd9_dgns_cd_', 13) }}]) as line_diagnosis,
        unnest([{{ numbered_columns('line_nch_pmt_amt_', 13) }}]) as payment,
        unnest([{{ numbered_columns('line_alowd_chrg_amt_', 13) }}]) as allowed,
        unnest([{{ numbered_columns('line_prcsg_ind_cd_', 13) }}]) as processing_code
    from claims
),

lines as (
    select
        *,
        -- The lines that CMS counts in its yearly totals.
        processing_code = 'A' or (processing_code in ('R', 'S') and allowed > 0) as is_paid
    from slots
    where coalesce(hcpcs_code, rendering_npi, billing_tin, line_diagnosis) is not null or payment <> 0 or allowed <> 0
)

select
    clm_id as claim_id,
    cast(slot as int) as claim_line_number,
    desynpuf_id as person_id,
    'professional' as claim_type,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    case when is_paid then coalesce(payment, 0) else 0 end as paid_amount,
    case when is_paid then allowed else 0 end as allowed_amount,
    hcpcs_code,
    rendering_npi,
    billing_tin,
    'icd9' as diagnosis_code_type,
    {%- for position in range(1, 9) %}
        icd9_dgns_cd_{{ position }} as diagnosis_code_{{ position }},
    {%- endfor %}
    line_diagnosis as diagnosis_code_9,
    {{ carrier_claim_status('processing_code') }} as claim_status,
    true as is_final_version,
    source_file,
    case when clm_from_dt is null then 'no_from_date' end as set_aside_reason
from lines
