with published as (select * from {{ ref('int_cad__attributions') }}),

shares as (select * from {{ ref('int_cad__provider_shares') }}),

provider_types as (select * from {{ ref('int_cad__provider_types') }}),

ranked as (
    -- A tie goes to the other measure, then to a hash, so that no provider wins every tie by their id.
    select
        *,
        row_number() over (
            partition by person_id
            order by visit_count desc, professional_cost desc nulls last, md5(person_id || '|' || provider_id)
        ) as visit_rank,
        row_number() over (
            partition by person_id
            order by professional_cost desc nulls last, visit_count desc, md5(person_id || '|' || provider_id)
        ) as cost_rank
    from shares
),

attributions as (
    select
        'published' as attribution_rule,
        person_id,
        provider_id
    from published
    {% for attribution_rule, condition in {
        'plurality_of_visits': 'visit_rank = 1 and visit_count > 0',
        'majority_of_visits': '2 * visit_count > episode_visit_count',
        'plurality_of_cost': 'cost_rank = 1 and professional_cost > 0',
    }.items() %}
        union all
        select
            '{{ attribution_rule }}' as attribution_rule,
            person_id,
            provider_id
        from ranked
        where {{ condition }}
    {% endfor %}
)

select
    attributions.attribution_rule,
    attributions.person_id,
    attributions.provider_id,
    coalesce(provider_types.provider_type, 'unknown') as provider_type
from attributions
left join provider_types on attributions.provider_id = provider_types.provider_id
