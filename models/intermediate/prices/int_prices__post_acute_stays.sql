with stays as (
    select * from {{ ref('int_stays__stays') }}
    where stay_type = 'post_acute' and amount > 0
),

periods as (select * from {{ ref('int_claims__periods') }}),

average as (
    select sum(stays.amount) as amount, sum(stays.length_of_stay) as day_count
    from stays
    inner join periods on stays.admission_date between periods.identification_start and periods.price_window_end
)

select
    stays.person_id,
    stays.admission_date,
    case when average.amount is null then 'own_amount' else 'post_acute_average' end as price_source,
    cast(coalesce(average.amount, stays.amount) as decimal(28, 4)) as price_amount,
    cast(coalesce(average.day_count, stays.length_of_stay) as bigint) as price_days
from stays
cross join average
