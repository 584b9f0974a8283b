{#- Rule C4. Each step's model lists the rows that have gone so far: those of the step before, and its own. -#}

{#- Refills may share their prescription's number, so a fill's date is part of its claim. -#}
{% macro claim_key() -%} table_name, data_source, person_id, claim_id, fill_date {%- endmacro %}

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


{#- Step 3. A query: the row_id of each marked row of `lines` that finds an unmarked one to take, and of the rows taken.
    The two are of one service, agree on the columns `alike`, and the unmarked one was not paid later. -#}
{% macro pair_marked_rows(lines, alike) -%}
    {%- set peers = (service_key() ~ ', ' ~ alike).split(', ') | unique | join(', ') -%}
    with dated as (
        select
            *,
            coalesce(paid_date, case when is_marked then date '9999-12-31' else date '1800-01-01' end) as turn,
            bool_or(is_marked) over (partition by {{ peers }}, amount) as has_marked_amount
        from {{ lines }}
    ),

    -- In the order of payment, an unmarked row adds one to the balance and a marked row takes one.
    balances as (
        select
            *,
            row_number() over in_turn as place,
            sum(case when is_marked then -1 else 1 end) over in_turn as balance
        from dated
        window in_turn as (partition by {{ peers }} order by turn, is_marked, has_marked_amount desc, claim_id, row_id)
    ),

    -- A marked row that brings the balance to a new low under zero had nothing left to take.
    takers as (
        select
            *,
            is_marked and balance >= least(0, coalesce(min(balance) over (
                partition by {{ peers }} order by place rows between unbounded preceding and 1 preceding
            ), 0)) as takes_one
        from balances
    ),

    counted as (
        select
            row_id,
            is_marked,
            takes_one,
            sum(cast(takes_one as int)) over (partition by {{ peers }}) as pairs,
            row_number() over (partition by {{ peers }}, is_marked order by place) as place_among_alike
        from takers
    )

    select row_id from counted
    where takes_one or (not is_marked and place_among_alike <= pairs)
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
        'facility_id', 'principal_diagnosis_code', 'ndc_code', 'generic_name', 'days_supply', 'other_modifiers',
        'units', 'patient_status',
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
    with reviewed as (select * from {{ ref('int_claims__reviewed_rows') }} where table_name = '{{ table_name }}'),

    in_review as (select claim_hash from {{ ref('int_claims__rows_in_review') }} where table_name = '{{ table_name }}')

    select source_file, {{ columns | join(', ') }}
    from {{ staged }} as staged
    anti join in_review using (claim_hash)
    where set_aside_reason is null
    union all
    select source_file, {{ columns | join(', ') }}
    from reviewed
    where disposition = 'used'
{%- endmacro %}
