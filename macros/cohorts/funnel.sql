{#- A query: for each step in order, the people of `outcomes` (removed_by) that it removes and that remain. -#}
{% macro funnel(outcomes, steps) -%}
    select
        steps.step_number,
        steps.step,
        coalesce(removed.people, 0) as people_removed,
        cast(
            (select count(*) from {{ outcomes }})
            - sum(coalesce(removed.people, 0)) over (order by steps.step_number) as bigint
        ) as people_remaining
    from (
        {%- for step in steps %}
        select {{ loop.index0 }} as step_number, '{{ step }}' as step {{ 'union all' if not loop.last }}
        {%- endfor %}
    ) as steps
    left join (select removed_by, count(*) as people from {{ outcomes }} group by removed_by) as removed
        on steps.step = removed.removed_by
{%- endmacro %}
