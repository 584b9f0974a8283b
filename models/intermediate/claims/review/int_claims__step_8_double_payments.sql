{% set service = [
    'person_id', 'claim_type', 'stay_type', 'service_date', 'code', 'modifier', 'revenue_code', 'provider_id',
] %}

with lines as (
    select
        'medical_claim' as table_name, data_source, claim_id, amount, person_id, claim_type, stay_type, service_date,
        hcpcs_code as code, modifier, revenue_code, provider_id,
        coalesce(claim_type = 'professional' and {{ is_visit_code('hcpcs_code') }}, false) as is_visit
    from {{ ref('int_claims__medical_lines') }}
    where
        amount > 0
        -- In a single source only visits can count, which spares most of the work.
        and ({{ is_visit_code('hcpcs_code') }} or (select count(*) from {{ ref('int_claims__data_sources') }}) > 1)
    union all
    select
        'pharmacy_claim' as table_name, data_source, claim_id, amount, person_id, null as claim_type, null as stay_type,
        service_date, ndc_code as code, null as modifier, null as revenue_code, null as provider_id, false as is_visit
    from {{ ref('int_claims__pharmacy_lines') }}
    where amount > 0
),

hashed as (select *, {{ quick_hash(service) }} as service_hash from lines),

repeated as (
    select service_hash from hashed
    group by service_hash
    having count(*) > 1
),

-- A payment is a claim's for a visit, and a source's for any other service.
payments as (
    select
        table_name, {{ service | join(', ') }}, is_visit, data_source,
        min(claim_id) as claim_id, sum(amount) as amount
    from hashed
    where service_hash in (select repeated.service_hash from repeated)
    group by table_name, {{ service | join(', ') }}, is_visit, data_source, case when is_visit then claim_id end
),

ranked as (
    select
        *,
        row_number() over largest_first as place,
        first_value(data_source) over largest_first as other_source,
        first_value(claim_id) over largest_first as other_claim_id
    from payments
    window
        largest_first as (
            partition by table_name, {{ service | join(', ') }} order by amount desc, data_source asc, claim_id asc
        )
)

select
    table_name, person_id, service_date, code, is_visit, data_source, claim_id, other_source, other_claim_id,
    cast(amount as decimal(18, 4)) as amount
from ranked
where place > 1
