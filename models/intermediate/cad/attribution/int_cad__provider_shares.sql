with line_events as (select * from {{ ref('int_cad__line_events') }}),

visits as (select * from {{ ref('int_cad__visits') }}),

candidates as (select * from {{ ref('int_cad__candidates') }}),

organizations as (
    select provider_id from {{ ref('stg_profiling__providers') }}
    where is_organization
),

-- A visit may have no professional cost: it went to the deductible, or a clinic billed it.
contributions as (
    select line_events.person_id, line_events.provider_id, 0 as visits, line_events.standard_cost
    from line_events
    inner join candidates using (person_id)
    anti join organizations using (provider_id)
    where
        candidates.is_included
        and line_events.is_professional
        and line_events.related_reason is not null
        and line_events.provider_id is not null
    union all
    select person_id, provider_id, 1 as visits, 0 as standard_cost
    from visits
)

select
    person_id,
    provider_id,
    cast(sum(visits) as bigint) as visit_count,
    cast(sum(sum(visits)) over (partition by person_id) as bigint) as episode_visit_count,
    cast(sum(standard_cost) as decimal(18, 2)) as professional_cost
from contributions
group by person_id, provider_id
