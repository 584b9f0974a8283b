select
    category,
    price_source,
    count(*) as event_count,
    sum(amount) as claim_amount,
    sum(standard_cost) as standard_cost
from {{ ref('cad_episode_events') }}
where is_related
group by category, price_source
order by category, price_source
