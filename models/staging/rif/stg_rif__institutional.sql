with lines as (
    select
        *,
        coalesce(clm_pmt_amt, 0) + coalesce(clm_utlztn_day_cnt * clm_pass_thru_per_diem_amt, 0) as claim_amount,
        case when ltrim(rev_cntr, '0') = '1' then 0 else coalesce(rev_cntr_pmt_amt_amt, 0) end as line_payment,
        case when ltrim(clm_drg_cd, '0') != '' then clm_drg_cd end as drg_code,
        -- Deleted and superseded versions of a claim keep its id.
        concat_ws('|', upper(dml_ind) is not distinct from 'DELETE', upper(final_action)) as claim_version
    from {{ source('profiling_rif', 'rif_institutional') }}
),

-- One row per line, however often the files repeat it.
line_payments as (
    select distinct
        bene_id,
        clm_id,
        claim_version,
        clm_line_num,
        line_payment
    from lines
),

claims as (
    select
        bene_id,
        clm_id,
        claim_version,
        min(clm_line_num) as first_line,
        sum(line_payment) as line_payments
    from line_payments
    group by bene_id, clm_id, claim_version
)

select
    lines.clm_id as claim_id,
    lines.clm_line_num as claim_line_number,
    lines.bene_id as person_id,
    'institutional' as claim_type,
    lines.clm_from_dt as claim_start_date,
    lines.clm_thru_dt as claim_end_date,
    lines.rev_cntr_dt as claim_line_start_date,
    lines.clm_admsn_dt as admission_date,
    lines.nch_bene_dschrg_dt as discharge_date,
    lines.clm_utlztn_day_cnt as paid_days,
    -- The lines' own payments count only when they add up to the claim's, which every line repeats.
    claims.line_payments != lines.claim_amount as is_paid_whole,
    cast(case
        when not is_paid_whole then lines.line_payment
        when lines.clm_line_num = claims.first_line then lines.claim_amount
        else 0
    end as decimal(18, 4)) as paid_amount,
    lines.clm_fac_type_cd || lines.clm_srvc_clsfctn_type_cd || coalesce(lines.clm_freq_cd, '1') as bill_type_code,
    -- Medicare changed to MS-DRGs with the discharges of 1 October 2007.
    case
        when lines.drg_code is null then null
        when coalesce(lines.nch_bene_dschrg_dt, lines.clm_thru_dt, lines.clm_from_dt) < '2007-10-01' then 'cms-drg'
        else 'ms-drg'
    end as drg_code_type,
    lines.drg_code,
    lines.rev_cntr as revenue_center_code,
    lines.hcpcs_cd as hcpcs_code,
    lines.hcpcs_1st_mdfr_cd as hcpcs_modifier_1,
    lines.rndrng_physn_npi as rendering_npi,
    coalesce({{ unless_filler_id('lines.org_npi_num') }}, lines.prvdr_num) as facility_npi,
    lines.prncpal_dgns_cd as principal_diagnosis,
    [{{ numbered_columns('icd_dgns_cd', 25) }}, {{ numbered_columns('icd_dgns_e_cd', 12) }}] as other_diagnoses,
    coalesce(lines.prncpal_dgns_vrsn_cd, lines.icd_dgns_vrsn_cd1) as diagnosis_version,
    case
        when lines.icd_prcdr_vrsn_cd1 is not null then lines.icd_prcdr_vrsn_cd1
        when length(lines.icd_prcdr_cd1) = 7 then 'icd10'
        when lines.icd_prcdr_cd1 is not null then 'icd9'
    end as procedure_code_type,
    {%- for position in range(1, 26) %}
        lines.icd_prcdr_cd{{ position }} as procedure_code_{{ position }},
    {%- endfor %}
    case
        when lines.clm_mdcr_non_pmt_rsn_cd is not null then 'denied'
        when lines.clm_mco_pd_sw = '1' and bill_type_code[:2] in ('11', '18', '21') then 'denied'
    end as claim_status,
    lines.dml_ind,
    lines.final_action,
    lines.source_file
from lines
inner join claims
    on lines.bene_id = claims.bene_id
        and lines.clm_id = claims.clm_id
        and lines.claim_version = claims.claim_version
