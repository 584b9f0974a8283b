with episodes as (select * from {{ ref('cad_episodes') }})

select
    coalesce(stratum, 'all') as stratum,
    count(*) filter (where attribution_type != 'none') as attributed_episodes,
    {{ episode_summary_columns() }}
from episodes
group by rollup (episodes.stratum)
-- With no episodes DuckDB would give a total row and Spark none.
having count(*) > 0
