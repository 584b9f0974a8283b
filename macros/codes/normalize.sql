{#- Rule C1: one spelling for each code. Each macro lets a code that is already clean straight through,
    because mending costs several times more than checking. -#}

{% macro tidy_code(code) -%}
    nullif(upper(trim(both ' .' from {{ code }})), '')
{%- endmacro %}


{#- A code of fixed width. Digits alone get their leading zeros back; "6.0" is a 6 that passed through a float. -#}
{% macro fixed_width_code(code, width) -%}
    {%- set bare = replace_pattern('upper(' ~ code ~ ')', '[.]0+ *$|[ .-]', '') -%}
    case
        when {{ code }} is null or {{ matches_pattern(code, '[0-9A-Z]{' ~ width ~ '}') }} then {{ code }}
        when {{ matches_pattern(bare, '[0-9]{1,' ~ width ~ '}') }} then lpad({{ bare }}, {{ width }}, '0')
        else nullif({{ bare }}, '')
    end
{%- endmacro %}


{% macro bill_type_code(code) -%}
    case
        when {{ code }} is null or {{ matches_pattern(code, '[0-9A-Z]{3}') }} then {{ code }}
        else nullif({{ replace_pattern('upper(' ~ code ~ ')', '^ *0|[.]0+ *$|[ .]', '') }}, '')
    end
{%- endmacro %}


{#- Eleven digits. A hyphenated NDC shows which of its 5-4-2 segments is short. -#}
{% macro ndc_code(code) -%}
    case
        when {{ matches_pattern(code, ' *[0-9]{1,5}-[0-9]{1,4}-[0-9]{1,2} *') }}
            then lpad(split_part(trim({{ code }}), '-', 1), 5, '0')
            || lpad(split_part(trim({{ code }}), '-', 2), 4, '0')
            || lpad(split_part(trim({{ code }}), '-', 3), 2, '0')
        else {{ fixed_width_code(code, 11) }}
    end
{%- endmacro %}


{#- An ICD code. Digits before a dot are padded to the category's width. With no dot, only one or two
    digits are padded, since three or more already make a code. -#}
{% macro icd_code(code, kind) -%}
    {%- set category_width, short_code_width = {'diagnosis': (3, 3), 'procedure': (2, 4)}[kind] -%}
    {%- set bare = "replace(" ~ code ~ ", ' ', '')" -%}
    case
        when {{ matches_pattern(bare, '[0-9]{1,2}') }} then lpad({{ bare }}, {{ short_code_width }}, '0')
        when {{ matches_pattern(bare, '[0-9]{0,' ~ category_width ~ '}[.][0-9]+') }}
            then lpad(split_part({{ bare }}, '.', 1), {{ category_width }}, '0') || split_part({{ bare }}, '.', 2)
        else nullif(upper(replace({{ bare }}, '.', '')), '')
    end
{%- endmacro %}


{#- ICD codes joined by "|". One column in place of 25 keeps the claim lines narrow. -#}
{% macro icd_code_list(codes, kind) -%}
    case
        when {{ codes }} = '' then null
        when {{ matches_pattern(codes, '[0-9A-Z]{3,}([|][0-9A-Z]{3,})*') }} then {{ codes }}
        else nullif({{ map_words(codes, '|', icd_code('word', kind)) }}, '')
    end
{%- endmacro %}
