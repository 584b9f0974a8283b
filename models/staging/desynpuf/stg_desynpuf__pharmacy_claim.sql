select
    pde_id as claim_id,
    1 as claim_line_number,
    desynpuf_id as person_id,
    srvc_dt as dispensing_date,
    prod_srvc_id as ndc_code,
    days_suply_num as days_supply,
    cast(coalesce(tot_rx_cst_amt, 0) - coalesce(ptnt_pay_amt, 0) as decimal(18, 4)) as paid_amount,
    tot_rx_cst_amt as allowed_amount,
    source_file,
    case when srvc_dt is null then 'no_date' end as set_aside_reason
from {{ source('profiling_desynpuf', 'desynpuf_drug_event') }}
