{#- Each list: the events that it covers, and their code system and code. -#}
{% set lists = {
    'hcpcs': ('line', "'hcpcs'", "case when code_system = 'hcpcs' then code end"),
    'drg': ('stay', 'code_system', 'code'),
    'principal_diagnosis': ('stay', 'principal_diagnosis_system', 'principal_diagnosis_code'),
    'generic_name': ('fill', 'cast(null as string)', 'generic_name'),
    'therapeutic_class': ('fill', 'cast(null as string)', 'therapeutic_class'),
} %}

with events as (select * from {{ ref('int_cad__episode_events') }}),

listed_events as (
    {% for list_name, (event_type, code_system, code) in lists.items() %}
        select
            '{{ list_name }}' as list_name,
            category,
            is_related,
            {{ code_system }} as code_system,
            {{ code }} as code,
            person_id,
            standard_cost
        from events
        where event_type = '{{ event_type }}'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

code_totals as (
    select
        list_name,
        category,
        is_related,
        code_system,
        code,
        count(*) as events,
        count(distinct person_id) as people,
        sum(standard_cost) as standard_cost,
        sum(count(*)) over (partition by list_name, category, is_related) as category_events,
        sum(sum(standard_cost)) over (partition by list_name, category, is_related) as category_cost
    from listed_events
    group by list_name, category, is_related, code_system, code
),

ranked as (
    {% for ranked_by, sort_order in {
        'frequency': 'events desc, standard_cost desc',
        'cost': 'standard_cost desc, events desc',
    }.items() %}
        select
            *,
            '{{ ranked_by }}' as ranked_by,
            row_number() over (
                partition by list_name, category, is_related order by {{ sort_order }}, code, code_system nulls last
            ) as list_rank
        from code_totals
        where code is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    list_name,
    category,
    is_related,
    ranked_by,
    cast(list_rank as int) as list_rank,
    code_system,
    code,
    events,
    people,
    cast(standard_cost as decimal(18, 2)) as standard_cost,
    cast(events as double) / cast(category_events as double) as share_of_events,
    cast(standard_cost as double) / nullif(cast(category_cost as double), 0) as share_of_cost
from ranked
where list_rank <= 20
