{#- A query: for each subject, and each item that anyone in its peer group has, its mean beside the other subjects'.
    `cases` has level, peer_group, subject_id, person_id and risk. `quantities` has one row per person and item:
    person_id, the columns named in `item`, and quantity. The peers' mean is read off their least-squares line of
    quantity on risk, at the subject's mean risk: sicker patients have many more stays, but hardly more check-ups. -#}
{% macro against_peers(cases, quantities, item) -%}
    {%- set peers = 'level, peer_group' -%}
    {%- set risk = 'cast(risk as decimal(12, 2))' -%}
    with subjects as (
        select
            {{ peers }}, subject_id, count(*) as cases, sum({{ risk }}) as risk,
            sum({{ risk }} * {{ risk }}) as square
        from {{ cases }}
        group by {{ peers }}, subject_id
    ),

    own as (
        select
            {{ peers }}, subject_id, {{ item }}, count(*) as cases_with_any, sum(quantity) as quantity,
            sum(cast(quantity as decimal(14, 2)) * {{ risk }}) as product
        from {{ quantities }}
        inner join {{ cases }} using (person_id)
        group by {{ peers }}, subject_id, {{ item }}
    ),

    peer_groups as (
        select {{ peers }}, sum(cases) as all_cases, sum(risk) as all_risk, sum(square) as all_square
        from subjects
        group by {{ peers }}
    ),

    items as (
        select
            {{ peers }}, {{ item }}, sum(cases_with_any) as all_with_any, sum(quantity) as all_quantity,
            sum(product) as all_product
        from own
        group by {{ peers }}, {{ item }}
    ),

    means as (
        select
            {{ peers }},
            subject_id,
            {{ item }},
            cases,
            coalesce(cases_with_any, 0) as cases_with_any,
            cast(coalesce(quantity, 0) as double) / cases as per_case,
            cast(risk as double) / cases as own_risk,
            {%- for name in ['risk', 'square', 'quantity', 'product'] %}
            cast(all_{{ name }} - coalesce({{ name }}, 0) as double) / nullif(all_cases - cases, 0) as peer_{{ name }},
            {%- endfor %}
            cast(all_cases - cases as bigint) as peer_cases,
            cast(all_with_any - coalesce(cases_with_any, 0) as bigint) as peer_cases_with_any
        from subjects
        inner join peer_groups using ({{ peers }})
        inner join items using ({{ peers }})
        left join own using ({{ peers }}, subject_id, {{ item }})
    )

    select
        *,
        case
            when peer_square > 1.000001 * peer_risk * peer_risk then greatest(0, peer_quantity + (own_risk - peer_risk)
                * (peer_product - peer_quantity * peer_risk) / (peer_square - peer_risk * peer_risk))
            else peer_quantity
        end as peer_per_case
    from means
{%- endmacro %}


{#- A query: of against_peers by service, each subject's ten BETOS categories and ten other services that differ most.
    They are ranked apart, since a few rare stays would crowd out the everyday services.
    `events` has person_id, stay_type, code_system, code, category and standard_cost. -#}
{% macro service_differences(cases, events, drug_name='cast(null as string)') -%}
    with named as (
        select
            events.person_id,
            {%- for column, of_line, of_stay, of_fill, of_rest in [
                ('code_system', "'betos'", 'events.code_system', "'drug'", "'category'"),
                ('code', 'categories.betos_code', 'events.code', drug_name,
                    "case when events.stay_type = 'post_acute' then 'post_acute' else events.category end"),
            ] %}
            case
                when events.code_system = 'hcpcs' and categories.betos_code is not null then {{ of_line }}
                when events.stay_type = 'inpatient' and events.code is not null then {{ of_stay }}
                when {{ drug_name }} is not null then {{ of_fill }}
                else {{ of_rest }}
            end as {{ column }},
            {%- endfor %}
            events.standard_cost
        from {{ events }} as events
        left join {{ ref('claims__service_categories') }} as categories on events.code = categories.hcpcs_code
    ),

    service_costs as (
        select person_id, code_system, code, sum(standard_cost) as quantity from named
        group by person_id, code_system, code
    ),

    compared as (
        {{ physician_profiling.against_peers(cases, 'service_costs', 'code_system, code') }}
    )

    select * from compared
    where peer_cases > 0
    qualify row_number() over (
        partition by level, peer_group, subject_id, code_system = 'betos'
        order by round(abs(per_case - peer_per_case), 6) desc, code_system, code
    ) <= 10
{%- endmacro %}
