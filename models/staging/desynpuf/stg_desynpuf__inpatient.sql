with claims as (
    select
        *,
        case when upper(clm_drg_cd) not in ('0', '000', 'OTH') then clm_drg_cd end as drg_code
    from {{ source('profiling_desynpuf', 'desynpuf_inpatient') }}
)

select
    clm_id as claim_id,
    segment as claim_line_number,
    desynpuf_id as person_id,
    'institutional' as claim_type,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    'inpatient' as facility_kind,
    coalesce(clm_admsn_dt, clm_from_dt) as admission_date,
    nch_bene_dschrg_dt as discharge_date,
    clm_utlztn_day_cnt as paid_days,
    cast(coalesce(clm_pmt_amt, 0) + coalesce(clm_utlztn_day_cnt * clm_pass_thru_per_diem_amt, 0) as decimal(18, 4))
        as paid_amount,
    case when drg_code is not null then 'ms-drg' end as drg_code_type,
    drg_code,
    prvdr_num as facility_npi,
    'icd9' as diagnosis_code_type,
    {%- for position in range(1, 11) %}
        icd9_dgns_cd_{{ position }} as diagnosis_code_{{ position }},
    {%- endfor %}
    'icd9' as procedure_code_type,
    -- The other five procedure columns hold diagnosis codes.
    icd9_prcdr_cd_1 as procedure_code_1,
    true as is_final_version,
    false as is_paid_whole,
    source_file,
    case when clm_from_dt is null then 'no_from_date' end as set_aside_reason
from claims
