with line_events as (select * from {{ ref('int_cad__line_events') }}),

visits as (select * from {{ ref('cad_visits') }}),

candidates as (select * from {{ ref('cad_candidates') }}),

costs as (
    select
        line_events.person_id,
        line_events.provider_id,
        cast(sum(line_events.standard_cost) as decimal(18, 2)) as professional_cost
    from line_events
    inner join candidates using (person_id)
    where
        candidates.is_included
        and line_events.is_professional
        and line_events.related_reason is not null
        and line_events.provider_id is not null
    group by line_events.person_id, line_events.provider_id
),

visit_counts as (
    select
        person_id,
        provider_id,
        count(*) as visit_count
    from visits
    group by person_id, provider_id
)

select
    costs.person_id,
    costs.provider_id,
    coalesce(visit_counts.visit_count, 0) as visit_count,
    cast(sum(coalesce(visit_counts.visit_count, 0)) over (partition by costs.person_id) as bigint)
        as episode_visit_count,
    costs.professional_cost
from costs
left join visit_counts on costs.person_id = visit_counts.person_id and costs.provider_id = visit_counts.provider_id
