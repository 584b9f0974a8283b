-- Not a CTE, because DuckDB would hold all the lines in memory for its two readers.
{% set lines = ref('int_claims__medical_lines') %}

with periods as (select * from {{ ref('int_claims__periods') }}),

facility_lines as (
    select claim_hash, data_source, person_id, claim_id, claim_type, service_date, amount from {{ lines }}
    where claim_type = 'institutional'
),

payments as (
    select person_id, service_date as event_date, amount as medical_paid, 0 as pharmacy_paid from {{ lines }}
    where claim_type != 'institutional'
    union all
    select person_id, event_date, amount as medical_paid, 0 as pharmacy_paid
    from ({{ dated_by_stay('facility_lines') }}) as dated
    union all
    select person_id, service_date, 0 as medical_paid, amount as pharmacy_paid
    from {{ ref('int_claims__pharmacy_lines') }}
)

select
    payments.person_id,
    {{ month_index('payments.event_date') }} as month_index,
    payments.event_date between periods.year_start and periods.year_end as is_in_period,
    payments.medical_paid,
    payments.pharmacy_paid
from payments
cross join periods
