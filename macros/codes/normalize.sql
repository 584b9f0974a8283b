{#- Rule C1: one spelling for each code. Each macro lets a code that is already clean straight through,
    because fixing costs several times more than checking. -#}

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


{#- Three characters. One with no frequency digit, such as 11 or 011, ends in X. One digit, or zeros, is a filler. -#}
{% macro bill_type_code(code) -%}
    {%- set bare = 'nullif(' ~ replace_pattern('upper(' ~ code ~ ')', '^ *0|[.]0+ *$|[ .]', '') ~ ", '')" -%}
    case
        when {{ code }} is null or {{ matches_pattern(code, '[1-9][0-9A-Z]{2}') }} then {{ code }}
        when {{ matches_pattern(bare, '[0-9]|0+') }} then null
        when length({{ bare }}) = 2 then {{ bare }} || 'X'
        else {{ bare }}
    end
{%- endmacro %}


{#- Three digits. Some payers write a fourth, a leading zero. -#}
{% macro drg_code(code) -%}
    case
        when {{ matches_pattern(code, ' *0[0-9]{3} *') }} then substr(trim({{ code }}), 2)
        else {{ fixed_width_code(code, 3) }}
    end
{%- endmacro %}


{#- DRG 000 is none. MS-DRGs 998 and 999 say that the stay could not be grouped, and the other systems have neither. -#}
{% macro unless_filler_drg(code, code_type) -%}
    case
        when {{ matches_pattern(code, ' *0+([.]0+)? *') }} then null
        when {{ matches_pattern(code, ' *0?99[89]([.]0+)? *') }} and coalesce({{ code_type }} = 'ms-drg', true)
            then null
        else {{ code }}
    end
{%- endmacro %}


{#- The five characters of a CPT or HCPCS code, as a pattern. No ICD procedure code has five. -#}
{% macro service_code_pattern() -%}
    ([0-9]{4}[0-9A-Z]|[A-Z][0-9]{4})
{%- endmacro %}


{#- For a code with modifiers attached, such as 99214-25 or 9921425: all of it without separators. Otherwise null.
    Three modifiers need separators, or an NDC would pass for a code. -#}
{% macro code_with_modifiers(code) -%}
    {%- set modifiers = '([ .,:/-]*[0-9A-Z]{2}){1,2}|([ .,:/-]+[0-9A-Z]{2}){3,4}' -%}
    case
        when {{ matches_pattern(code, '[0-9A-Z]{5}|.*[.]0+') }} then null
        when {{ matches_pattern('upper(' ~ code ~ ')', service_code_pattern() ~ '(' ~ modifiers ~ ')') }}
            then {{ replace_pattern('upper(' ~ code ~ ')', '[ .,:/-]', '') }}
    end
{%- endmacro %}


{#- The modifiers in what code_with_modifiers gives, joined by "|". -#}
{% macro attached_modifiers(joined) -%}
    case when {{ joined }} is not null then concat_ws(
        '|'{% for start in [6, 8, 10, 12] %}, nullif(substr({{ joined }}, {{ start }}, 2), ''){% endfor %}
    ) end
{%- endmacro %}


{#- Payers fill a provider id or TIN that they lack with zeros or nines. -#}
{% macro unless_filler_id(id, otherwise='null') -%}
    case when not {{ matches_pattern(id, '[0 -]+|[9 -]+') }} then {{ id }} else {{ otherwise }} end
{%- endmacro %}


{#- Eleven digits, or ten that ndc_spellings has yet to settle. Hyphens or spaces show which of the 5-4-2 segments
    is short. -#}
{% macro ndc_code(code) -%}
    {%- set segments = replace_pattern('trim(' ~ code ~ ')', '[ -]+', '-') -%}
    case
        when {{ matches_pattern(code, '[0-9]{10,11}') }} then {{ code }}
        when {{ matches_pattern(segments, '[0-9]{1,5}-[0-9]{1,4}-[0-9]{1,2}') }}
            then lpad(split_part({{ segments }}, '-', 1), 5, '0')
            || lpad(split_part({{ segments }}, '-', 2), 4, '0')
            || lpad(split_part({{ segments }}, '-', 3), 2, '0')
        else {{ fixed_width_code(code, 11) }}
    end
{%- endmacro %}


{#- A query: the ndc_code of each spelling in `rows` (ndc_code). A bare ten-digit one may have lost the zero of any
    segment. It takes the first padding that `known` (code: an NDC, or a product's nine digits) has, else the first. -#}
{% macro ndc_spellings(rows, known) -%}
    with spellings as (
        select spelling, {{ ndc_code('spelling') }} as digits
        from (select distinct ndc_code as spelling from {{ rows }}) as distinct_spellings
    ),

    paddings as (
        select spelling, place, left(digits, place) || '0' || substr(digits, place + 1) as padded
        from spellings
        cross join (select 0 as place union all select 5 union all select 9) as segments
        where {{ matches_pattern('digits', '[0-9]{10}') }}
    ),

    choices as (
        select spelling, min_by(padded, (not is_known, place)) as padded
        from (
            select
                *,
                padded in (select code from {{ known }}) or left(padded, 9) in (select code from {{ known }})
                    as is_known
            from paddings
        ) as looked_up
        group by spelling
    )

    select spellings.spelling, coalesce(choices.padded, spellings.digits) as ndc_code
    from spellings
    left join choices on spellings.spelling = choices.spelling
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
