with fills as (select * from {{ ref('int_claims__pharmacy_lines') }}),

periods as (select * from {{ ref('int_claims__periods') }})

select
    fills.ndc_code,
    sum(fills.amount) as amount,
    cast(sum(fills.days_supply) as bigint) as days_supply
from fills
cross join periods
where
    fills.amount > 0
    and fills.days_supply is not null
    and fills.service_date between periods.identification_start and periods.price_window_end
group by fills.ndc_code
