-- Also that the included candidates are exactly the episodes, and that each has an expected cost.
with sources as (
    select person_id, standard_cost as cost, 'events' as origin from {{ ref('cad_episode_events') }}
    where is_related
    union all
    select person_id, standard_cost as cost, 'categories' as origin from {{ ref('cad_episode_costs') }}
    union all
    select person_id, total_cost as cost, 'episodes' as origin from {{ ref('cad_episodes') }}
    where expected_cost is not null
    union all
    select person_id, 0 as cost, 'candidates' as origin from {{ ref('cad_candidates') }}
    where is_included
)

select person_id from sources
group by person_id
having
    count(distinct origin) != 4
    or sum(cost) filter (where origin = 'events') != sum(cost) filter (where origin = 'categories')
    or sum(cost) filter (where origin = 'events') != sum(cost) filter (where origin = 'episodes')
