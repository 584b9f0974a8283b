with episodes as (select * from {{ ref('cad_episodes') }}),

attributions as (select * from {{ ref('cad_attributions') }}),

pairs as (
    select
        attributions.provider_type,
        attributions.provider_id,
        episodes.stratum,
        episodes.observed_cost,
        episodes.expected_cost,
        episodes.observed_to_expected
    from attributions
    inner join episodes on attributions.person_id = episodes.person_id
)

select
    provider_type,
    coalesce(stratum, 'all') as stratum,
    count(distinct provider_id) as providers,
    {{ episode_summary_columns() }}
from pairs
group by grouping sets ((provider_type, pairs.stratum), (provider_type))
