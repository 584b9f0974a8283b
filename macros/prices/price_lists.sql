{#- Rules E8 and C9, for a select list over medical lines: where a line is priced, and by what code there, which is the
    HCPCS code, else the revenue code, else the first ICD procedure. -#}
{% macro price_code_columns() -%}
    case
        when is_whole_payment then 'whole_claim'
        when claim_type = 'institutional' then 'facility'
        else 'professional'
    end as line_setting,
    case
        when hcpcs_code is not null then 'hcpcs'
        when revenue_code is not null then 'revenue'
        when procedure_codes is not null then procedure_system
    end as code_system,
    coalesce(hcpcs_code, revenue_code, split_part(procedure_codes, '|', 1)) as code,
    case when not is_whole_payment then modifier end as price_modifier
{%- endmacro %}


{% macro price_list(line_setting, is_by_setting) -%}
    case when {{ is_by_setting }} or {{ line_setting }} = 'whole_claim' then {{ line_setting }} else 'shared' end
{%- endmacro %}


{#- amount * units / per_units for a positive amount, rounded half up to cents. Whole-number arithmetic
    makes half cents fall the same way on every engine and in every row order. -#}
{% macro prorated_cents(amount, units, per_units) -%}
    {%- set hundredths_of_cents = 'cast(' ~ amount ~ ' * 10000 as bigint) * ' ~ units -%}
    {%- set divisor = 'cast(' ~ per_units ~ ' as bigint)' -%}
    cast({{ whole_quotient(hundredths_of_cents ~ ' + 50 * ' ~ divisor, '100 * ' ~ divisor) }} * 0.01 as decimal(18, 2))
{%- endmacro %}
