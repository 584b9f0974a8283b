{#- Rule C2. These macros compare a table with the distinct codes in the data, so that claims can join on equality. -#}

{#- A query: the list entries that each of `codes` (code_system, code) falls under, one row per code and code_set. -#}
{% macro code_list_matches(codes, entries) -%}
    select
        listed.code_system,
        listed.code,
        entry.code_set,
        min_by(entry.listed_as, (entry.widens_scope, entry.listed_as)) as listed_as,
        bool_and(entry.widens_scope) as widens_scope
    from {{ codes }} as listed
    inner join {{ entries }} as entry on listed.code_system = entry.code_system
    where
        case
            when entry.code_system = 'hcpcs' then {{ in_hcpcs_range('listed.code', 'entry') }}
            when contains(entry.code_from, '_') then listed.code like entry.code_from || '%'
            else length(listed.code) >= length(entry.code_from)
                and left(listed.code, length(entry.code_from)) >= entry.code_from
                and left(listed.code, length(entry.code_to)) <= entry.code_to
        end
    group by listed.code_system, listed.code, entry.code_set
    having not bool_or(entry.is_exception)
{%- endmacro %}


{#- A range covers only codes of its own shape: 7726F is not in 77261-77799. -#}
{% macro in_hcpcs_range(code, entry) -%}
    {{ code }} between {{ entry }}.code_from and {{ entry }}.code_to
    and translate({{ code }}, '123456789', '000000000') = translate({{ entry }}.code_from, '123456789', '000000000')
{%- endmacro %}


{#- A query: for each of `codes` (code_system, code), `column` from the rows of `prefixes`
    (code_system, code_prefix) with the longest prefix that starts it. -#}
{% macro longest_prefix_matches(codes, prefixes, column) -%}
    select code_system, code, {{ column }}
    from (
        select
            stem.code_system,
            stem.code,
            prefix_row.{{ column }},
            rank() over (partition by stem.code_system, stem.code order by stem.stem_length desc) as closeness
        from (
            select code_system, code, {{ each_integer(1, 'length(code)') }} as stem_length from {{ codes }}
        ) as stem
        inner join {{ prefixes }} as prefix_row
            on stem.code_system = prefix_row.code_system and left(stem.code, stem.stem_length) = prefix_row.code_prefix
    ) as ranked
    where closeness = 1
{%- endmacro %}


{#- A query: each generic_name in the fills, with each row of `ingredients` (ingredient) that it contains. Whole words,
    so that a combination matches each of its ingredients and enalaprilat is not enalapril. -#}
{% macro ingredient_matches(ingredients) -%}
    select drug.generic_name, listed.*
    from {{ ref('int_codes__drug_names') }} as drug
    inner join {{ ingredients }} as listed on contains(drug.words, ' ' || listed.ingredient || ' ')
{%- endmacro %}
