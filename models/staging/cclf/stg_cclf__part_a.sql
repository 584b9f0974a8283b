-- noqa: disable=RF02
-- CMS's names are unique across the files that are joined here.
with deliveries as (
    select *, {{ either_id('prvdr_oscar_num', 'clm_blg_prvdr_oscar_num') }} as ccn
    from {{ cclf_rows('cclf_part_a') }}
    qualify delivery = max(delivery) over (partition by claim_key, clm_adjsmt_type_cd)
),

claims as (
    select distinct
        * exclude (source_file, delivery, delivery_date, bene_mbi_id),
        source_file as header_file,
        (ltrim(ccn, '0'), clm_from_dt, clm_thru_dt) as bill,
        coalesce(clm_pmt_amt, 0) as amount
    from deliveries
),

cancelled as (
    select *, true as is_cancelled from ({{ cancelled_claims('claims') }}) as removed
),

in_doubt as (
    {{ uncancelled_adjustments('claims') }}
),

reductions as (
    {{ withheld_amounts('cclf_withheld_claim') }}
),

{% for name, column in [('diagnosis', 'clm_dgns_cd'), ('procedure', 'clm_prcdr_cd')] %}
    {{ name }}_rows as (
        select distinct claim_key, clm_val_sqnc_num, {{ column }} as code
        from {{ cclf_rows('cclf_' ~ name) }}
        where {{ column }} is not null
    ),

    {{ name }}_lists as (
        select claim_key, list(code order by clm_val_sqnc_num, code) as {{ name }}_codes
        from {{ name }}_rows
        group by claim_key
    ),
{% endfor %}

revenue as (
    select
        * exclude (cur_clm_uniq_id, person_id),
        cur_clm_uniq_id as line_claim_id,
        person_id as line_person_id,
        delivery != max(delivery) over (partition by claim_key, clm_line_num) as is_repeat
    from {{ cclf_rows('cclf_revenue') }}
),

lines as (
    select
        * exclude (source_file, is_repeat),
        coalesce(is_repeat, false) as is_repeat,
        coalesce(source_file, header_file) as source_file,
        coalesce(clm_line_num, 1) as claim_line_number,
        coalesce(amount, 0) + coalesce(withheld, 0) as claim_amount,
        {{ line_payment('clm_line_prod_rev_ctr_cd', 'clm_line_cvrd_pd_amt') }} as line_payment
    from revenue
    full outer join claims using (claim_key)
    left join reductions using (claim_key)
),

paid as (
    {{ with_facility_payments('lines', ['claim_key', 'is_repeat']) }}
)

select
    coalesce(cur_clm_uniq_id, line_claim_id) as claim_id,
    claim_line_number,
    coalesce(person_id, line_person_id, '') as person_id,
    'institutional' as claim_type,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    coalesce(clm_line_instnl_rev_ctr_dt, clm_line_from_dt) as claim_line_start_date,
    clm_efctv_dt as paid_date,
    is_paid_whole,
    {{ signed('paid.paid_amount') }} as paid_amount,
    case when is_first_line then {{ signed('withheld') }} end as withheld_amount,
    bene_ptnt_stus_cd as discharge_disposition_code,
    clm_bill_fac_type_cd || clm_bill_clsfctn_cd || coalesce(clm_bill_freq_cd, '1') as bill_type_code,
    {{ medicare_drg_columns('dgns_drg_cd', 'coalesce(clm_thru_dt, clm_from_dt)') }},
    clm_line_prod_rev_ctr_cd as revenue_center_code,
    clm_line_hcpcs_cd as hcpcs_code,
    {%- for position in range(1, 6) %}
        hcpcs_mdfr_cd_{{ position }} as hcpcs_modifier_{{ position }},
    {%- endfor %}
    clm_line_srvc_unit_qty as service_unit_quantity,
    -- At a clinic, the attending provider is the one who saw the patient (rule E14).
    case
        when bill_type_code[:2] in ('71', '73', '77', '85')
            then {{ either_id('atndg_prvdr_npi_num', 'clm_atndg_prvdr_npi_num') }}
    end as rendering_npi,
    coalesce({{ either_id('fac_prvdr_npi_num', 'clm_blg_prvdr_npi_num') }}, ccn) as facility_npi,
    {{ fixed_width_code('ccn', 6) }} as facility_ccn,
    prncpl_dgns_cd as principal_diagnosis,
    coalesce(diagnosis_codes, []) as other_diagnoses,
    dgns_prcdr_icd_ind as diagnosis_version,
    {{ procedure_version('dgns_prcdr_icd_ind', 'procedure_codes[1]') }} as procedure_code_type,
    {%- for position in range(1, 26) %}
        procedure_codes[{{ position }}] as procedure_code_{{ position }},
    {%- endfor %}
    -- Type 61 is the encounter record of a stay that a plan paid.
    case when clm_mdcr_npmt_rsn_cd is not null or clm_type_cd = '61' then 'denied' end as claim_status,
    clm_nch_prmry_pyr_cd as primary_payer_code,
    clm_adjsmt_type_cd,
    is_repeat,
    is_cancelled,
    remark,
    source_file
from paid
left join diagnosis_lists using (claim_key)
left join procedure_lists using (claim_key)
left join cancelled using (claim_key, clm_adjsmt_type_cd)
left join in_doubt using (claim_key, clm_adjsmt_type_cd)
