-- The account gets its used rows by subtraction. They must be the rows that the methods really read.
with account as (
    select table_name, row_count, amount from {{ ref('int_findings__row_account') }}
    where fate = 'used' and table_name in ('medical_claim', 'pharmacy_claim')
    union all
    select 'medical_claim' as table_name, -count(*) as row_count, -sum(amount) as amount
    from {{ ref('int_claims__medical_lines') }}
    union all
    select 'pharmacy_claim' as table_name, -count(*) as row_count, -sum(amount) as amount
    from {{ ref('int_claims__pharmacy_lines') }}
)

select table_name from account
group by table_name
having sum(row_count) != 0 or sum(amount) != 0
