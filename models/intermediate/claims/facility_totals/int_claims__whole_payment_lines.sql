{% set claim = 'data_source, person_id, claim_id, claim_type' %}

with services as (select * from {{ ref('int_claims__services') }}),

payments as (select * from {{ ref('int_claims__whole_payments') }}),

-- Every line with one of these hashes, since int_claims__medical_lines takes them all from here.
lines as (
    select
        services.*,
        payments.is_stay,
        payments.payment,
        coalesce(services.revenue_code = '0001', false) as is_total
    from services
    left join payments using (claim_hash, {{ claim }})
    where services.claim_hash in (select whole.claim_hash from payments as whole)
),

claim_codes as (
    select distinct {{ claim }}, hcpcs_code, payment
    from lines
    where payment > 0 and not is_stay and not is_total and hcpcs_code is not null
),

-- A claim with a catheterization and a blood draw is paid for the first: claims that contain it are the dearer.
medians as (
    select
        hcpcs_code as code,
        round({{ percentile('payment', 0.5) }}, 5) as median_payment
    from claim_codes
    group by hcpcs_code
),

ranked as (
    select
        lines.*,
        lines.payment is not null and row_number() over (
            partition by {{ claim }}
            order by
                lines.is_total asc, lines.hcpcs_code is null asc, medians.median_payment desc nulls last,
                lines.claim_line_number asc
        ) = 1 as is_main_service
    from lines
    left join medians on lines.hcpcs_code = medians.code
)

select
    source_file,
    {{ medical_line_columns() | reject('in', ['amount', 'other_amount']) | join(', ') }},
    -- The other services of a paid claim took place, though they now have no amount.
    case when payment > 0 and not is_main_service then payment else other_amount end as other_amount,
    cast(case
        when is_main_service then payment
        when payment is null then {{ itemized_amount() }}
        else 0
    end as decimal(18, 4)) as amount,
    {{ itemized_amount() }} as itemized_amount,
    is_main_service as is_whole_payment
from ranked
