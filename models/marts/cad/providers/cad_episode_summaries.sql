with episodes as (select * from {{ ref('int_cad__episodes') }}),

stratified as (
    {{ in_own_stratum_and_all('episodes') }}
)

select
    summary_stratum as stratum,
    count(*) filter (where attribution_type != 'none') as attributed_episodes,
    {{ episode_summary_columns() }}
from stratified
group by summary_stratum
