{#- Rules E8 and C9, for a select list over medical lines: the code that prices a line, which is the HCPCS code, else
    the revenue code, else the first ICD procedure. -#}
{% macro price_code_columns() -%}
    case
        when hcpcs_code is not null then 'hcpcs'
        when revenue_code is not null then 'revenue'
        when procedure_codes is not null then procedure_system
    end as code_system,
    coalesce(hcpcs_code, revenue_code, split_part(procedure_codes, '|', 1)) as code
{%- endmacro %}


{#- For a select list over lines that have their code and their window's is_by_setting: what else, beside the code,
    chooses a line's price. The plain form is rule E8. The detailed one is rule T1, for a whole year of care. -#}
{% macro price_key_columns(is_detailed) -%}
    case
        when is_whole_payment then 'whole_claim'
        {%- if is_detailed %}
        when {{ is_unlisted_code() }} then null
        {%- endif %}
        when not is_by_setting then 'shared'
        when claim_type = 'institutional' then 'facility'
        {%- if is_detailed %}
        when specialty_code = '49' then 'surgery_center'
        when {{ is_paid_at_facility_rates() }} then 'professional_in_facility'
        {%- endif %}
        else 'professional'
    end as price_list,
    case when not is_whole_payment then {{ pricing_modifier() if is_detailed else 'modifier' }} end as price_modifier,
    {% if is_detailed -%}
    case when not is_whole_payment and {{ is_billed_by_the_unit() }} then units end as priced_units
    {%- else -%}
    cast(null as decimal(18, 4)) as priced_units
    {%- endif %}
{%- endmacro %}


{#- An unlisted code names no service, so it is on no price list. -#}
{% macro is_unlisted_code() -%}
    {%- set codes = [
        '81479', 'A9270', 'A9699', 'A9999', 'C9399', 'E1399', 'J3490', 'J3590', 'J7599', 'J7699', 'J7799', 'J7999',
        'J8499', 'J8597', 'J8999', 'J9999', 'K0108',
    ] -%}
    (code_system = 'hcpcs' and {{ matches_pattern('code', '[0-9]{3}99|' ~ codes | join('|')) }})
{%- endmacro %}


{#- Where Medicare pays the clinician less, because a facility bills too. -#}
{% macro is_paid_at_facility_rates() -%}
    place_of_service_code in (
        '02', '19', '21', '22', '23', '24', '26', '31', '34', '41', '42', '51', '52', '53', '56', '61'
    )
{%- endmacro %}


{#- Drugs by the dose, and ambulances by the mile. -#}
{% macro is_billed_by_the_unit() -%}
    (code_system = 'hcpcs' and (left(code, 1) in ('J', 'Q') or code in ('A0425', 'A0435', 'A0436')))
{%- endmacro %}


{#- The first of the modifiers that change a payment, in whatever position; else the line's first. -#}
{% macro pricing_modifier() -%}
    case
        when other_modifiers is null then modifier
        {%- for wanted in ['26', 'TC', '50', '54', '55', '62', '80', '81', '82', 'AS', 'QK', 'QX', 'QY'] %}
        when {{ has_modifier(wanted) }} then '{{ wanted }}'
        {%- endfor %}
        else modifier
    end
{%- endmacro %}


{#- amount * units / per_units for a positive amount, rounded half up to cents. Whole-number arithmetic
    makes half cents fall the same way on every engine and in every row order. -#}
{% macro prorated_cents(amount, units, per_units) -%}
    {%- set hundredths_of_cents = 'cast(' ~ amount ~ ' * 10000 as bigint) * ' ~ units -%}
    {%- set divisor = 'cast(' ~ per_units ~ ' as bigint)' -%}
    cast({{ whole_quotient(hundredths_of_cents ~ ' + 50 * ' ~ divisor, '100 * ' ~ divisor) }} * 0.01 as decimal(18, 2))
{%- endmacro %}


{#- The same for units that may be fractions, whose products would overflow a whole number. The millionth of a cent
    lifts a half that a double holds as just under one. -#}
{% macro rounded_cents(dollars) -%}
    cast(cast(floor(100 * {{ dollars }} + cast(0.500001 as double)) as bigint) * 0.01 as decimal(18, 2))
{%- endmacro %}
