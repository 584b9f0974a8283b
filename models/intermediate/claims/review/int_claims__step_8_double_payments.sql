{% set service = [
    'person_id', 'claim_type', 'stay_type', 'service_date', 'code', 'modifier', 'revenue_code', 'provider_id',
] %}

{% set is_visit = "coalesce(claim_type = 'professional' and " ~ is_visit_code('hcpcs_code') ~ ', false)' %}
{% set medical_columns %}
    'medical_claim' as table_name, data_source, claim_id, amount, person_id, claim_type, stay_type, service_date,
    hcpcs_code as code, modifier, revenue_code, provider_id
{% endset %}
{% set lines %}
    select {{ medical_columns }}, true as is_visit from {{ ref('int_claims__medical_lines') }}
    where claim_type = 'professional' and {{ is_visit_code('hcpcs_code') }}
    union all
    select {{ medical_columns }}, false as is_visit from {{ ref('int_claims__medical_lines') }}
    cross join several_medical_sources
    where not {{ is_visit }}
    union all
    select
        'pharmacy_claim' as table_name, data_source, claim_id, amount, person_id, null as claim_type, null as stay_type,
        service_date, ndc_code as code, null as modifier, null as revenue_code, null as provider_id, false as is_visit
    from {{ ref('int_claims__pharmacy_lines') }}
    cross join several_pharmacy_sources
{% endset %}

-- Each has a row or none. In a single source only visits can count, which spares most of the work.
with several_medical_sources as (
    select count(*) as sources from {{ ref('int_claims__data_sources') }}
    having count(*) > 1
),

several_pharmacy_sources as (
    select count(distinct data_source) as sources from {{ ref('stg_profiling__pharmacy_lines') }}
    having count(distinct data_source) > 1
),

-- The lines are read twice, since a hash of each is far less to hold than the lines themselves. Only the second reading
-- looks at amounts: DuckDB would hold the lines after all if the two were the same.
repeated as (
    select {{ quick_hash(service) }} as service_hash
    from ({{ lines }}) as lines
    group by service_hash
    having count(*) > 1
),

-- A payment is a claim's for a visit, and a source's for any other service.
payments as (
    select
        table_name, {{ service | join(', ') }}, is_visit, data_source,
        min(claim_id) as claim_id, sum(amount) as amount
    from ({{ lines }}) as lines
    where amount > 0 and {{ quick_hash(service) }} in (select repeated.service_hash from repeated)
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
