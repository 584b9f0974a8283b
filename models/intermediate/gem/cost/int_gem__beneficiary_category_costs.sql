select
    person_id,
    category,
    cast(sum(standard_cost) as decimal(18, 2)) as standard_cost,
    count(*) as event_count,
    sum(post_acute_days) as post_acute_days
from {{ ref('int_gem__cost_events') }}
group by person_id, category
