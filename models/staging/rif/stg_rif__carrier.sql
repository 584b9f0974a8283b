-- noqa: disable=RF02
-- CMS's names are unique across the files that are joined here.
-- A claim that two files repeat must not double its lines.
with claims as (select distinct * exclude (source_file) from {{ source('profiling_rif', 'rif_carrier_base') }}),

lines as (
    select * from {{ source('profiling_rif', 'rif_carrier') }}
    union all by name
    select * from {{ source('profiling_rif', 'rif_carrier_line') }}
    left join claims using (bene_id, clm_id)
)

select
    clm_id as claim_id,
    line_num as claim_line_number,
    bene_id as person_id,
    case when nch_clm_type_cd in ('81', '82') then 'dme' else 'professional' end as claim_type,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    line_1st_expns_dt as claim_line_start_date,
    -- Indicator L marks an amount that was withheld under capitation.
    cast(list_sum([
        {%- for place in range(1, 8) %}
            if(upper(line_othr_apld_ind_cd{{ place }}) = 'L', abs(line_othr_apld_amt{{ place }}), null),
        {%- endfor %}
        null
    ]) as decimal(18, 4)) as withheld_amount,
    {{ plus_withheld('line_nch_pmt_amt', 'withheld_amount') }} as paid_amount,
    line_alowd_chrg_amt as allowed_amount,
    line_place_of_srvc_cd as place_of_service_code,
    hcpcs_cd as hcpcs_code,
    hcpcs_1st_mdfr_cd as hcpcs_modifier_1,
    hcpcs_2nd_mdfr_cd as hcpcs_modifier_2,
    hcpcs_3rd_mdfr_cd as hcpcs_modifier_3,
    hcpcs_4th_mdfr_cd as hcpcs_modifier_4,
    line_srvc_cnt as service_unit_quantity,
    betos_cd as betos_code,
    coalesce({{ unless_filler_id('prf_physn_npi') }}, prf_physn_upin) as rendering_npi,
    prvdr_spclty as rendering_specialty_code,
    tax_num as billing_tin,
    prncpal_dgns_cd as principal_diagnosis,
    [{{ numbered_columns('icd_dgns_cd', 12) }}, line_icd_dgns_cd] as other_diagnoses,
    coalesce(prncpal_dgns_vrsn_cd, icd_dgns_vrsn_cd1) as diagnosis_version,
    {{ carrier_claim_status('line_prcsg_ind_cd', 'carr_clm_pmt_dnl_cd') }} as claim_status,
    line_bene_prmry_pyr_cd as primary_payer_code,
    nch_clm_type_cd is null as lacks_base,
    dml_ind,
    final_action,
    source_file
from lines
