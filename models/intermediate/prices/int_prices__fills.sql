with fills as (select * from {{ ref('int_claims__pharmacy_lines') }}),

windows as (select * from {{ ref('int_claims__price_windows') }})

select
    windows.price_window,
    fills.ndc_code,
    sum(fills.amount) as amount,
    cast(sum(fills.days_supply) as bigint) as days_supply
from fills
inner join windows on fills.service_date between windows.first_day and windows.last_day
where fills.amount > 0 and fills.days_supply is not null
group by windows.price_window, fills.ndc_code
