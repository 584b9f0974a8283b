-- noqa: disable=RF02
-- CMS's names are unique across the files that are joined here.
{% set rows = cclf_rows('cclf_part_b') %}
{% set bill = "coalesce(ltrim(clm_cntl_num, '0'), cast(clm_from_dt as string), '')" %}

-- By line, since a copy that was split in parts may have one claim's lines in two files.
with recurring as (
    select claim_key, clm_adjsmt_type_cd, clm_line_num, max(delivery) as last_delivery
    from {{ rows }}
    group by claim_key, clm_adjsmt_type_cd, clm_line_num
    having min(delivery) != max(delivery)
),

changed_bills as (
    select distinct person_id, {{ bill }} as bill from {{ rows }}
    where clm_adjsmt_type_cd != 0
),

lines_in_question as (
    select distinct
        claim_key, clm_adjsmt_type_cd, person_id, {{ bill }} as bill, clm_efctv_dt, clm_line_num, clm_line_cvrd_pd_amt
    from {{ rows }}
    left join recurring using (claim_key, clm_adjsmt_type_cd, clm_line_num)
    where
        coalesce(delivery = last_delivery, true)
        and (person_id, {{ bill }}) in (select (changed_bills.person_id, changed_bills.bill) from changed_bills)
),

claims_in_question as (
    select
        claim_key, clm_adjsmt_type_cd, min(person_id) as person_id, min(bill) as bill,
        min(clm_efctv_dt) as clm_efctv_dt, coalesce(sum(clm_line_cvrd_pd_amt), 0) as amount
    from lines_in_question
    group by claim_key, clm_adjsmt_type_cd
),

cancelled as (
    select *, true as is_cancelled from ({{ cancelled_claims('claims_in_question') }}) as removed
),

in_doubt as (
    {{ uncancelled_adjustments('claims_in_question') }}
),

reductions as (
    {{ withheld_amounts('cclf_withheld_line', ['clm_line_num']) }}
)

select
    cur_clm_uniq_id as claim_id,
    clm_line_num as claim_line_number,
    person_id,
    case when clm_type_cd in ('81', '82') then 'dme' else 'professional' end as claim_type,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    clm_line_from_dt as claim_line_start_date,
    clm_efctv_dt as paid_date,
    {{ signed('withheld') }} as withheld_amount,
    {{ plus_withheld(signed('clm_line_cvrd_pd_amt'), 'withheld_amount') }} as paid_amount,
    {{ signed('clm_line_alowd_chrg_amt') }} as allowed_amount,
    clm_pos_cd as place_of_service_code,
    clm_line_hcpcs_cd as hcpcs_code,
    {%- for position in range(1, 6) %}
        hcpcs_mdfr_cd_{{ position }} as hcpcs_modifier_{{ position }},
    {%- endfor %}
    clm_line_srvc_unit_qty as service_unit_quantity,
    hcpcs_betos_cd as betos_code,
    coalesce(
        {{ either_id('rndrg_prvdr_npi_num', 'clm_rndrg_prvdr_npi_num') }},
        {{ either_id('payto_prvdr_npi_num', 'clm_blg_prvdr_npi_num') }}
    ) as rendering_npi,
    clm_prvdr_spclty_cd as rendering_specialty_code,
    clm_rndrg_prvdr_tax_num as billing_tin,
    clm_dgns_cd_1 as principal_diagnosis,
    [{{ numbered_columns('clm_dgns_cd_', 12) }}, clm_line_dgns_cd] as other_diagnoses,
    dgns_prcdr_icd_ind as diagnosis_version,
    {{ carrier_claim_status('clm_prcsg_ind_cd', 'clm_carr_pmt_dnl_cd') }} as claim_status,
    clm_line_prmry_pyr_cd as primary_payer_code,
    clm_adjsmt_type_cd,
    delivery != last_delivery as is_repeat,
    is_cancelled,
    remark,
    source_file
from {{ rows }}
left join recurring using (claim_key, clm_adjsmt_type_cd, clm_line_num)
left join cancelled using (claim_key, clm_adjsmt_type_cd)
left join in_doubt using (claim_key, clm_adjsmt_type_cd)
left join reductions using (claim_key, clm_line_num)
