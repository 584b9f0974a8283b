with triggers as (select * from {{ ref('int_cad__triggers') }}),

candidate_lines as (
    select * from {{ ref('int_claims__medical_lines') }}
    where person_id in (select triggers.person_id from triggers)
),

dated as (
    {{ dated_by_stay('candidate_lines') }}
)

select
    person_id,
    data_source,
    claim_id,
    claim_line_number,
    claim_type,
    event_date,
    claim_start_date,
    claim_end_date,
    is_inpatient,
    post_acute_admission_date,
    provider_id,
    tin,
    bill_type_code,
    place_of_service_code,
    revenue_code,
    hcpcs_code,
    modifier,
    betos_code,
    diagnosis_system,
    diagnosis_codes,
    procedure_system,
    procedure_codes,
    is_whole_payment,
    other_amount,
    amount
from dated
