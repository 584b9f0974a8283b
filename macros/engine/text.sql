{#- Text operations that DuckDB and Spark spell differently. -#}

{#- Any value as a quoted string, or a typed null. Users' text enters SQL only through this. -#}
{% macro text_literal(value) -%}
    {%- if value is none -%}
        cast(null as string)
    {%- else -%}
        {{ adapter.dispatch('text_literal', 'physician_profiling')(value | string) }}
    {%- endif -%}
{%- endmacro %}
{% macro default__text_literal(value) -%} '{{ value | replace("'", "''") }}' {%- endmacro %}
{% macro spark__text_literal(value) -%} cast(x'{{ value.encode().hex() }}' as string) {%- endmacro %}


{#- True when the whole text matches. A pattern must not match empty text, nor have backslashes, which Spark would
    unescape. DuckDB runs regexp_extract once for each distinct value, but regexp_full_match for each row. -#}
{% macro matches_pattern(text, pattern) -%}
    {{ adapter.dispatch('matches_pattern', 'physician_profiling')(text, pattern) }}
{%- endmacro %}
{% macro default__matches_pattern(text, pattern) -%}
    (regexp_extract({{ text }}, '^(?:{{ pattern }})$') != '')
{%- endmacro %}
{% macro spark__matches_pattern(text, pattern) -%} regexp_like({{ text }}, '^(?:{{ pattern }})$') {%- endmacro %}


{% macro replace_pattern(text, pattern, replacement) -%}
    {{ adapter.dispatch('replace_pattern', 'physician_profiling')(text, pattern, replacement) }}
{%- endmacro %}
{% macro default__replace_pattern(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}', 'g')
{%- endmacro %}
{% macro spark__replace_pattern(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}')
{%- endmacro %}


{#- In a select list: one row for each word of the text, none for null. -#}
{% macro each_word(text, separator=' ') -%}
    {{ adapter.dispatch('each_word', 'physician_profiling')(text, separator) }}
{%- endmacro %}
{% macro default__each_word(text, separator) -%} unnest(string_split({{ text }}, '{{ separator }}')) {%- endmacro %}
{% macro spark__each_word(text, separator) -%} explode(split({{ text }}, '[{{ separator }}]')) {%- endmacro %}


{#- The text with each word replaced by an expression of `word`. Words that become null are left out. -#}
{% macro map_words(text, separator, expression) -%}
    {{ adapter.dispatch('map_words', 'physician_profiling')(text, separator, expression) }}
{%- endmacro %}
{% macro default__map_words(text, separator, expression) -%}
    array_to_string(
        list_transform(string_split({{ text }}, '{{ separator }}'), lambda word: {{ expression }}), '{{ separator }}'
    )
{%- endmacro %}
{% macro spark__map_words(text, separator, expression) -%}
    array_join(transform(split({{ text }}, '[{{ separator }}]'), word -> {{ expression }}), '{{ separator }}')
{%- endmacro %}


{#- An aggregate: the distinct values, sorted and joined. Null when there are none. -#}
{% macro sorted_list(text, separator=', ') -%}
    {{ adapter.dispatch('sorted_list', 'physician_profiling')(text, separator) }}
{%- endmacro %}
{% macro default__sorted_list(text, separator) -%}
    nullif(array_to_string(list_sort(list_distinct(list({{ text }}))), '{{ separator }}'), '')
{%- endmacro %}
{% macro spark__sorted_list(text, separator) -%}
    nullif(array_join(array_sort(collect_set({{ text }})), '{{ separator }}'), '')
{%- endmacro %}


{% macro numbered_columns(prefix, count) -%}
    {%- for number in range(1, count + 1) %}{{ prefix }}{{ number }}{{ ', ' if not loop.last }}{% endfor -%}
{%- endmacro %}


{#- The columns PREFIX1 to PREFIXcount joined by "|", skipping nulls; empty when all are null. On DuckDB it starts
    with "|" when the first is null, which icd_code_list fixes. -#}
{% macro joined_columns(prefix, count) -%}
    {{ adapter.dispatch('joined_columns', 'physician_profiling')(numbered_columns(prefix, count).split(', ')) }}
{%- endmacro %}
{% macro default__joined_columns(columns) -%} concat_ws('|', {{ columns | join(', ') }}) {%- endmacro %}
{#- DuckDB's concat passes over an absent column at no cost; its concat_ws visits every row of it. -#}
{% macro duckdb__joined_columns(columns) -%} concat({{ columns | join(", '|' || ") }}) {%- endmacro %}
