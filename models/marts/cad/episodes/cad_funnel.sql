with candidates as (select * from {{ ref('int_cad__candidates') }}),

episodes as (select * from {{ ref('int_cad__episodes') }}),

outcomes as (
    select
        case
            when episodes.attribution_type = 'none' then 'not_attributed'
            else candidates.exclusion_reason
        end as removed_by
    from candidates
    left join episodes on candidates.person_id = episodes.person_id
)

{{ funnel('outcomes', ['candidates'] + cad_exclusions() + ['not_attributed']) }}
