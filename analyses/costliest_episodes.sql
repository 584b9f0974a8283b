with episodes as (select * from {{ ref('cad_episodes') }}),

costs as (select * from {{ ref('cad_episode_costs') }})

select
    episodes.person_id,
    episodes.stratum,
    episodes.total_cost,
    episodes.observed_cost,
    episodes.expected_cost,
    max_by(costs.category, (costs.standard_cost, costs.category)) as costliest_category
from episodes
inner join costs on episodes.person_id = costs.person_id
group by episodes.person_id, episodes.stratum, episodes.total_cost, episodes.observed_cost, episodes.expected_cost
order by episodes.total_cost desc, episodes.person_id asc
limit 20
