{#- Exclusion reasons in order of precedence. Each is also a flag column of its mart. -#}

{% macro gem_exclusions() %}
    {% do return([
        'no_enrollment_record', 'late_entitlement', 'partial_part_a_b', 'managed_care',
        'secondary_payer', 'outside_us', 'hospice', 'died',
    ]) %}
{% endmacro %}


{% macro cad_exclusions() %}
    {% do return([
        'one_day_stay', 'age', 'enrollment_gap', 'prior_ami', 'prior_revascularization', 'active_cancer',
        'esrd', 'organ_transplant', 'hiv', 'pregnancy', 'vasculitis', 'zero_cost',
    ]) %}
{% endmacro %}


{#- The name of the first flag that holds, else null. -#}
{% macro first_true(flags) -%}
    case
        {%- for flag in flags %}
        when {{ flag }} then '{{ flag }}'
        {%- endfor %}
    end
{%- endmacro %}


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


{#- The name of the first column that is not null, else null. -#}
{% macro first_present(columns) -%}
    case
        {%- for column in columns %}
        when {{ column }} is not null then '{{ column }}'
        {%- endfor %}
    end
{%- endmacro %}
