with stays as (
    select * from {{ ref('int_stays__stays') }}
    where stay_type = 'post_acute' and amount > 0
),

windows as (select * from {{ ref('int_claims__price_windows') }}),

averages as (
    select windows.price_window, sum(stays.amount) as amount, sum(stays.length_of_stay) as day_count
    from windows
    left join stays on stays.admission_date between windows.first_day and windows.last_day
    group by windows.price_window
)

select
    averages.price_window,
    stays.person_id,
    stays.admission_date,
    case when averages.amount is null then 'own_amount' else 'post_acute_average' end as price_source,
    cast(coalesce(averages.amount, stays.amount) as decimal(28, 4)) as price_amount,
    cast(coalesce(averages.day_count, stays.length_of_stay) as bigint) as price_days
from stays
cross join averages
