{% set low, high = setting('cad_winsorize') %}

with candidates as (select * from {{ ref('int_cad__candidates') }}),

triggers as (select * from {{ ref('int_cad__triggers') }}),

total_costs as (select * from {{ ref('int_cad__total_costs') }}),

people as (select * from {{ ref('int_claims__people') }}),

episodes as (
    select
        candidates.person_id,
        triggers.stratum,
        coalesce(people.gender = 'male', false) as is_male,
        total_costs.total_cost,
        cast(total_costs.total_cost as double) as cost
    from candidates
    inner join triggers on candidates.person_id = triggers.person_id
    inner join total_costs on candidates.person_id = total_costs.person_id
    inner join people on candidates.person_id = people.person_id
    where candidates.is_included
),

bounds as (
    select
        percentile_cont({{ low }}) within group (order by cost) as lowest,
        percentile_cont({{ high }}) within group (order by cost) as highest
    from episodes
)

select
    episodes.person_id,
    episodes.stratum,
    episodes.is_male,
    episodes.total_cost,
    least(greatest(episodes.cost, bounds.lowest), bounds.highest) as observed_cost
from episodes
cross join bounds
