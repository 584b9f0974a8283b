{% set columns = medical_line_columns() | reject('eq', 'amount') | join(', ') %}

select
    {{ columns }},
    {{ itemized_amount() }} as amount,
    false as is_whole_payment
from {{ ref('int_claims__services') }}
anti join {{ ref('int_claims__whole_payments') }} using (claim_hash)
union all
select
    {{ columns }},
    amount,
    is_whole_payment
from {{ ref('int_claims__whole_payment_lines') }}
