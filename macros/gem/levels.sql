{#- Rules P5 and S2. The results of an organization and of a clinician's panel come from the same models as a group's.
    Their rows have a `level` (group, organization or clinician) and a `subject_id`, which is the TIN, the
    organization's name or the panel's id in int_gem__panels. -#}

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
    select
        *,
        case comparison
            when '{{ comparison }}' then 'group'
            when '{{ comparison }}_pooled' then 'organization'
            else 'clinician'
        end as level
    from {{ ratings }}
    where comparison in ('{{ comparison }}', '{{ comparison }}_pooled', '{{ comparison }}_clinician')
{%- endmacro %}


{#- In a select list over rows with a level: the comparison that they are rated in. An organization's rows are in the
    groups', as a pool. -#}
{% macro comparison_at_level(comparison) -%}
    case when level = 'clinician' then '{{ comparison }}_clinician' else '{{ comparison }}' end
{%- endmacro %}


{#- A whole mart: the rows of one level, with the subject under its usual name. -#}
{% macro publish_level(relation, level) -%}
    {%- set rows -%}
    (
        {% if level == 'clinician' -%}
        select * from {{ relation }}
        inner join (select distinct subject_id, tin, specialty, provider_id from {{ ref('int_gem__panels') }}) as panels
            using (subject_id)
        {%- else -%}
        select *, subject_id as {{ 'tin' if level == 'group' else 'organization' }} from {{ relation }}
        {%- endif %}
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


{#- A query: the ratings of rates, with their level and measure. A peer group of rates ends in its measure's number,
    which for clinicians follows their specialty. -#}
{% macro rate_ratings_at_each_level() -%}
    select *, cast(split_part(peer_group, ' ', -1) as int) as measure_id
    from ({{ ratings_at_each_level(ref('int_ratings__rate_ratings'), 'gem_measure') }}) as by_level
{%- endmacro %}
