with episodes as (select * from {{ ref('int_cad__observed_costs') }}),

shuffled as (
    select
        person_id,
        row_number() over (order by md5(person_id || '|{{ setting("cad_refit_seed") }}'), person_id) as draw,
        count(*) over () as episodes
    from episodes
)

select
    person_id,
    4 * (draw - 1) < 3 * episodes as is_development
from shuffled
