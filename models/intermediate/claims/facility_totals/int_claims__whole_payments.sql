with claims as (select * from {{ ref('int_claims__facility_claims') }}),

habits as (select * from {{ ref('int_claims__facility_habits') }}),

payments as (
    select
        claims.*,
        case
            when claims.lines_with_amount = 0 then claims.total_amount
            when claims.is_paid_whole is not null then case when claims.is_paid_whole then claims.service_amount end
            when habits.institutional_amounts = 'first_line' and claims.is_on_first_line_alone
                then claims.service_amount
            when habits.institutional_amounts = 'per_claim' then claims.only_amount
        end as payment
    from claims
    left join habits on claims.data_source = habits.data_source
)

select
    claim_hash,
    data_source,
    person_id,
    claim_id,
    'institutional' as claim_type,
    is_stay,
    cast(payment as decimal(18, 4)) as payment
from payments
where payment is not null
