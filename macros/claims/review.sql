{#- Rule C4. Each step's model lists the rows that have gone so far: those of the step before, and its own. -#}

{% macro claim_key() -%} table_name, data_source, person_id, claim_id {%- endmacro %}

{% macro line_key() -%} {{ claim_key() }}, claim_line_number {%- endmacro %}

{#- Lines that agree on these are the same service. A fill has no claim type, and a medical line no NDC. -#}
{% macro service_key() -%}
    person_id, claim_type, stay_type, service_date, hcpcs_code, modifier, revenue_code, provider_id, ndc_code
{%- endmacro %}


{#- A query: the rows in review that are not among those `gone`. -#}
{% macro rows_left(gone) -%}
    select * from {{ ref('int_claims__rows_in_review') }} as in_review
    anti join {{ gone }} using (row_id)
{%- endmacro %}


{#- A query: the sum of the credits that `step_4` takes off each row. -#}
{% macro credits_by_row(step_4) -%}
    select credited.credited_to as row_id, sum(credit.amount) as amount
    from {{ step_4 }} as credited
    inner join {{ ref('int_claims__rows_in_review') }} as credit on credited.row_id = credit.row_id
    where credited.credited_to is not null
    group by credited.credited_to
{%- endmacro %}


{#- Step 6. A query: the row_id of each of `lines` that another row of its key supersedes. -#}
{% macro restated_rows(lines) -%}
    {#- What a row says, leaving out whatever staging worked out for it. -#}
    {%- set facts = [
        'case when has_line_date then service_date end', 'case when has_own_specialty then specialty_code end',
        'case when not lacks_amount then amount end', 'other_amount', 'claim_type', 'claim_start_date',
        'claim_end_date', 'admission_date', 'discharge_date', 'paid_days', 'bill_type_code', 'place_of_service_code',
        'drg_code_type', 'drg_code', 'revenue_code', 'hcpcs_code', 'modifier', 'betos_code', 'provider_id', 'tin',
        'facility_id', 'principal_diagnosis_code', 'ndc_code', 'generic_name', 'days_supply', 'other_modifiers', 'units',
    ] -%}
    {%- set code_lists = ['diagnosis_codes', 'procedure_codes'] -%}
    with rivals as (
        select
            *,
            count(*) over (partition by {{ line_key() }}) as key_rows,
            rank() over (
                partition by {{ line_key() }} order by paid_date desc nulls last, file_date desc nulls last
            ) as lateness
        from {{ lines }}
    ),

    latest as (
        select
            row_id,
            {{ line_key() }},
            {%- for fact in facts %}
            {{ fact }} as fact_{{ loop.index }},
            {%- endfor %}
            {%- for codes in code_lists %}
            coalesce({{ codes }} || '|', '') as {{ codes }},
            {%- endfor %}
            {% for fact in facts %}cast({{ fact }} is not null as int) + {% endfor -%}
            length(concat_ws('|', {{ code_lists | join(', ') }})) as fullness
        from rivals
        where key_rows > 1 and lateness = 1
    )

    select row_id from rivals
    where lateness > 1
    union distinct
    select sparse.row_id
    from latest as sparse
    inner join latest as fuller using ({{ line_key() }})
    where fuller.fullness > sparse.fullness
        {%- for fact in facts %}
        and (sparse.fact_{{ loop.index }} is null or sparse.fact_{{ loop.index }} = fuller.fact_{{ loop.index }})
        {%- endfor %}
        {%- for codes in code_lists %}
        and contains('|' || fuller.{{ codes }}, '|' || sparse.{{ codes }})
        {%- endfor %}
{%- endmacro %}


{#- A query: the lines of a table that count, which are those that needed no review and those that passed it. -#}
{% macro lines_in_use(table_name, staged, columns) -%}
    with reviewed as (select * from {{ ref('int_claims__reviewed_rows') }} where table_name = '{{ table_name }}')

    select source_file, {{ columns | join(', ') }}
    from {{ staged }} as staged
    anti join (select claim_hash from {{ ref('int_claims__rows_in_review') }} where table_name = '{{ table_name }}') as in_review
        using (claim_hash)
    where set_aside_reason is null
    union all
    select source_file, {{ columns | join(', ') }}
    from reviewed
    where disposition = 'used'
{%- endmacro %}
