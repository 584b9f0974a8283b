select
    claim_id,
    claim_line_number,
    person_id,
    dispensing_date,
    ndc_code,
    generic_name,
    days_supply,
    coalesce(paid_amount, cast(0 as decimal(18, 4))) as paid_amount,
    allowed_amount,
    data_source,
    source_file,
    case when dispensing_date is null then 'no_date' end as set_aside_reason
from {{ physician_profiling.input_table('pharmacy_claim') }}
