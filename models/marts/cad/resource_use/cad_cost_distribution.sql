{% set categories = [
    'inpatient_facility', 'outpatient_facility', 'evaluation_management', 'procedures', 'imaging', 'tests', 'dme',
    'other_drugs_services', 'other', 'unclassified', 'pharmacy'
] %}

with episodes as (select * from {{ ref('int_cad__episodes') }}),

costs as (select * from {{ ref('int_cad__episode_costs') }}),

categories as (
    select {{ each_word(text_literal(categories | join(' '))) }} as category
),

episode_costs as (
    select
        episodes.stratum,
        categories.category,
        episodes.total_cost,
        coalesce(costs.standard_cost, 0) as category_cost
    from episodes
    cross join categories
    left join costs on episodes.person_id = costs.person_id and categories.category = costs.category
    union all
    select
        stratum,
        'total' as category,
        total_cost,
        total_cost as category_cost
    from episodes
),

stratified as (
    {{ in_own_stratum_and_all('episode_costs') }}
)

select
    summary_stratum as stratum,
    category,
    count(*) as episodes,
    count(*) filter (where category_cost > 0) as episodes_with_cost,
    cast(sum(category_cost) as decimal(18, 2)) as standard_cost,
    cast(sum(category_cost) as double) / cast(sum(total_cost) as double) as share_of_cost,
    cast(sum(category_cost) as double) / count(*) as mean,
    round(stddev_samp(cast(category_cost as double)), 4) as standard_deviation,
    round(var_samp(cast(category_cost as double)), 2) as variance,
    cast(min(category_cost) as double) as minimum,
    {{ percentile('category_cost', 0.05) }} as p5,
    {{ percentile('category_cost', 0.25) }} as p25,
    {{ percentile('category_cost', 0.5) }} as median,
    {{ percentile('category_cost', 0.75) }} as p75,
    {{ percentile('category_cost', 0.95) }} as p95,
    {{ percentile('category_cost', 0.99) }} as p99,
    cast(max(category_cost) as double) as maximum
from stratified
group by summary_stratum, category
