with lines as (
    select * from {{ ref('int_cad__measured_lines') }}
    where post_acute_admission_date is null
),

priced as (
    {{ priced_lines('lines', 'cad') }}
)

select
    person_id,
    data_source,
    claim_id,
    claim_line_number,
    event_date,
    code_system,
    code,
    modifier,
    provider_id,
    claim_type = 'professional' as is_professional,
    related_reason,
    related_code,
    case when is_table_b2 and claim_type != 'institutional' then 'evaluation_management' else category end as category,
    amount,
    price_source,
    unit_price,
    standard_cost
from priced
