{#- Rule C7: what a payer_type in upper case says. Each is null for an empty one. -#}

{% macro names_medicare(payer) -%}
    {{ matches_pattern(payer, '.*(MEDICARE|MSSP).*') }}
{%- endmacro %}


{#- A commercial HMO or PPO is no such plan: it is the payer whose claims these are. -#}
{% macro names_medicare_plan(payer) -%}
    {%- set words = replace_pattern(payer, '(NON|NOT|UN)[^A-Z]*(MANAGED|HMO|PPO)|SUPPO', '') -%}
    (
        contains({{ payer }}, 'ADVANTAGE')
        or ({{ names_medicare(payer) }} and {{ matches_pattern(words, '.*((HMO|PPO|MANAGED).*|PART.?C([^A-Z].*)?)') }})
    )
{%- endmacro %}


{#- True of "Medicare Part D" and "Medigap", but not of "Medicare with Part D" or "Medicare Advantage Drug Plan". -#}
{% macro names_only_drugs_or_supplement(payer) -%}
    {%- set side_benefits = '.*((DRUG|PDP|PHARMACY|PRESCRIPTION|RX|SUPPL|MEDIGAP).*|(PART.?D|SUPP)([^A-Z].*)?)' -%}
    {%- set medical_benefits = [
        'ADVANTAGE', 'HMO', 'PPO', 'MANAGED', 'FFS', 'FEE.FOR', 'ORIGINAL', 'TRADITIONAL', 'MSSP', 'MEDICAL',
        'MEDICAID', 'COMMERCIAL', 'PARTS?.?[ABC][^A-Z]', 'WITH', 'MEDICARE *([+&]|AND |PLUS )',
    ] -%}
    (
        {{ matches_pattern(payer, side_benefits) }}
        and not {{ matches_pattern(payer ~ " || ' '", '.*(' ~ medical_benefits | join('|') ~ ').*') }}
    )
{%- endmacro %}


{#- Rule P6: one name for all the spellings that rule C7 reads alike. -#}
{% macro payer_of(payer) -%}
    case
        when not {{ names_medicare(payer) }} then lower({{ payer }})
        when {{ names_medicare_plan(payer) }} then 'medicare_advantage'
        else 'medicare'
    end
{%- endmacro %}
