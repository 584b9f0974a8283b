select
    claim_id,
    claim_line_number,
    person_id,
    dispensing_date,
    ndc_code,
    generic_name,
    days_supply,
    paid_amount,
    allowed_amount,
    data_source,
    paid_date,
    file_date,
    claim_status,
    source_file,
    case when dispensing_date is null then 'no_date' end as set_aside_reason
from {{ physician_profiling.input_table('pharmacy_claim') }}
