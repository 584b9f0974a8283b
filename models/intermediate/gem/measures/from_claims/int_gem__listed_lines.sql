-- Stored, so that the joins which follow know its size. Planned from the view of all lines, they take far more memory.
with codes as (
    select * from {{ ref('int_gem__measure_codes') }}
    where code_set not in ('ambulatory_visit', 'acute_visit', 'psychiatric_visit')
),

claims as (select claim_hash from {{ ref('int_gem__measure_claims') }})

select
    claim_hash,
    data_source,
    person_id,
    claim_id,
    claim_type,
    service_date,
    hcpcs_code,
    revenue_code,
    modifier,
    specialty_code
from {{ ref('int_claims__medical_lines') }}
where
    {{ either_amount() }} >= 0
    and (
        claim_hash in (select claims.claim_hash from claims)
        or hcpcs_code in (select codes.code from codes where codes.code_system = 'hcpcs')
        or revenue_code in (select codes.code from codes where codes.code_system = 'revenue')
        or specialty_code = '39'
    )
