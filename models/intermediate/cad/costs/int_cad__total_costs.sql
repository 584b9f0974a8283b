with related_events as (
    {% for events in [ref('int_cad__stay_events'), ref('int_cad__line_events'), ref('int_cad__fill_events')] %}
        select person_id, standard_cost from {{ events }}
        where related_reason is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    person_id,
    cast(sum(standard_cost) as decimal(18, 2)) as total_cost
from related_events
group by person_id
