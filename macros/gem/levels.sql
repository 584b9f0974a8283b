{#- Rule P5. An organization's results come from the same models as a group's. Their rows have a `level`, group or
    organization, and a `subject_id`, which is the TIN or the organization's name. -#}

{#- A query: `rows`, which have a tin, once for their group and once more for its organization, if it has one. -#}
{% macro at_each_level(rows) -%}
    select own.*, 'group' as level, own.tin as subject_id from {{ rows }} as own
    union all
    select own.*, 'organization' as level, organizations.organization as subject_id
    from {{ rows }} as own
    inner join {{ ref('stg_profiling__organizations') }} as organizations on own.tin = organizations.tin
    where organizations.organization is not null
{%- endmacro %}


{#- A query: one comparison's rows of a table of ratings, with their level. -#}
{% macro ratings_at_each_level(ratings, comparison) -%}
    select *, case when comparison = '{{ comparison }}' then 'group' else 'organization' end as level
    from {{ ratings }}
    where comparison in ('{{ comparison }}', '{{ comparison }}_pooled')
{%- endmacro %}


{#- A whole mart: the rows of one level, with the subject under its usual name. -#}
{% macro publish_level(relation, level) -%}
    {%- set rows -%}
    (
        select *, subject_id as {{ 'tin' if level == 'group' else 'organization' }} from {{ relation }}
        where level = '{{ level }}'
    )
    {%- endset -%}
    {{ publish_with_period(rows) }}
{%- endmacro %}


{#- The end of a mart whose rows are people: as `publish`, with each one's payer_type (rule P6). -#}
{% macro publish_with_payer(relation) -%}
    {%- set rows -%}
    (
        select own.*, beneficiaries.payer_type
        from {{ relation }} as own
        left join {{ ref('int_gem__beneficiaries') }} as beneficiaries on own.person_id = beneficiaries.person_id
    ) as with_payer
    {%- endset -%}
    {{ publish(rows) }}
{%- endmacro %}
