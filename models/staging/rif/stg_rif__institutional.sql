-- noqa: disable=RF02
-- CMS's names are unique across the files that are joined here.
-- A claim that two files repeat must not double its lines.
with claims as (
    select * exclude (source_file), min(source_file) as base_file
    from {{ source('profiling_rif', 'rif_institutional_base') }}
    group by all
),

joined as (
    select * from {{ source('profiling_rif', 'rif_institutional') }}
    union all by name
    select * from {{ source('profiling_rif', 'rif_revenue') }}
    full outer join claims using (bene_id, clm_id)
),

reductions as (
    select bene_id, clm_id, cast(sum(abs(clm_val_amt)) as decimal(18, 4)) as withheld
    from (select distinct * exclude (source_file) from {{ source('profiling_rif', 'rif_value_code') }}) as value_codes
    where upper(clm_val_cd) = 'Q1'
    group by bene_id, clm_id
),

lines as (
    select
        *,
        coalesce(clm_line_num, 1) as claim_line_number,
        coalesce(clm_pmt_amt, 0) + coalesce(clm_utlztn_day_cnt * clm_pass_thru_per_diem_amt, 0)
        + coalesce(withheld, 0) as claim_amount,
        {{ line_payment('rev_cntr', 'rev_cntr_pmt_amt_amt') }} as line_payment,
        -- Deleted and superseded versions of a claim keep its id.
        concat_ws('|', upper(dml_ind) is not distinct from 'DELETE', upper(final_action)) as claim_version
    from joined
    left join reductions using (bene_id, clm_id)
),

paid as (
    {{ with_facility_payments('lines', ['bene_id', 'clm_id', 'claim_version']) }}
)

select
    clm_id as claim_id,
    claim_line_number,
    bene_id as person_id,
    'institutional' as claim_type,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    rev_cntr_dt as claim_line_start_date,
    clm_admsn_dt as admission_date,
    nch_bene_dschrg_dt as discharge_date,
    clm_utlztn_day_cnt as paid_days,
    is_paid_whole,
    paid_amount,
    case when is_first_line then withheld end as withheld_amount,
    ptnt_dschrg_stus_cd as discharge_disposition_code,
    clm_fac_type_cd || clm_srvc_clsfctn_type_cd || coalesce(clm_freq_cd, '1') as bill_type_code,
    {{ medicare_drg_columns('clm_drg_cd', 'coalesce(nch_bene_dschrg_dt, clm_thru_dt, clm_from_dt)') }},
    rev_cntr as revenue_center_code,
    hcpcs_cd as hcpcs_code,
    hcpcs_1st_mdfr_cd as hcpcs_modifier_1,
    hcpcs_2nd_mdfr_cd as hcpcs_modifier_2,
    hcpcs_3rd_mdfr_cd as hcpcs_modifier_3,
    hcpcs_4th_mdfr_cd as hcpcs_modifier_4,
    rev_cntr_unit_cnt as service_unit_quantity,
    coalesce(
        {{ unless_filler_id('rndrng_physn_npi') }}, {{ unless_filler_id('claim_rndrng_npi') }}, at_physn_npi
    ) as rendering_npi,
    coalesce({{ unless_filler_id('org_npi_num') }}, prvdr_num) as facility_npi,
    {{ fixed_width_code('prvdr_num', 6) }} as facility_ccn,
    prncpal_dgns_cd as principal_diagnosis,
    [{{ numbered_columns('icd_dgns_cd', 25) }}, {{ numbered_columns('icd_dgns_e_cd', 12) }}] as other_diagnoses,
    coalesce(prncpal_dgns_vrsn_cd, icd_dgns_vrsn_cd1) as diagnosis_version,
    {{ procedure_version('icd_prcdr_vrsn_cd1', 'icd_prcdr_cd1') }} as procedure_code_type,
    {%- for position in range(1, 26) %}
        icd_prcdr_cd{{ position }} as procedure_code_{{ position }},
    {%- endfor %}
    case
        when clm_mdcr_non_pmt_rsn_cd is not null then 'denied'
        -- Type 61 is the encounter record of a stay that a plan paid.
        when nch_clm_type_cd = '61' then 'denied'
        when clm_mco_pd_sw = '1' and bill_type_code[:2] in ('11', '18', '21') then 'denied'
    end as claim_status,
    nch_prmry_pyr_cd as primary_payer_code,
    clm_fac_type_cd is null as lacks_base,
    dml_ind,
    final_action,
    coalesce(source_file, base_file) as source_file
from paid
