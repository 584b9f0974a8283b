{% set categories = [
    'inpatient_facility', 'outpatient_facility', 'evaluation_management', 'procedures', 'imaging', 'tests', 'dme',
    'other_drugs_services', 'other', 'unclassified', 'pharmacy'
] %}

with episodes as (select * from {{ ref('cad_episodes') }}),

costs as (select * from {{ ref('cad_episode_costs') }}),

categories as (
    select {{ each_word(text_literal(categories | join(' '))) }} as category
),

episode_costs as (
    select
        episodes.stratum,
        categories.category,
        episodes.total_cost,
        coalesce(costs.standard_cost, 0) as cost
    from episodes
    cross join categories
    left join costs on episodes.person_id = costs.person_id and categories.category = costs.category
    union all
    select
        stratum,
        'total' as category,
        total_cost,
        total_cost as cost
    from episodes
)

select
    coalesce(stratum, 'all') as stratum,
    category,
    count(*) as episodes,
    count(*) filter (where cost > 0) as episodes_with_cost,
    cast(sum(cost) as decimal(18, 2)) as standard_cost,
    cast(sum(cost) as double) / cast(sum(total_cost) as double) as share_of_cost,
    cast(sum(cost) as double) / count(*) as mean,
    round(stddev_samp(cast(cost as double)), 4) as standard_deviation,
    round(var_samp(cast(cost as double)), 2) as variance,
    cast(min(cost) as double) as minimum,
    {{ percentile('cost', 0.05) }} as p5,
    {{ percentile('cost', 0.25) }} as p25,
    {{ percentile('cost', 0.5) }} as median,
    {{ percentile('cost', 0.75) }} as p75,
    {{ percentile('cost', 0.95) }} as p95,
    {{ percentile('cost', 0.99) }} as p99,
    cast(max(cost) as double) as maximum
from episode_costs
group by grouping sets ((episode_costs.stratum, category), (category))
