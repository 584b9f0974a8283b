with episode_events as (select * from {{ ref('int_cad__episode_events') }})

select
    person_id,
    category,
    cast(sum(standard_cost) as decimal(18, 2)) as standard_cost,
    count(*) as event_count
from episode_events
where is_related
group by person_id, category
