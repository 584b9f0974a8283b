{#- Arithmetic that DuckDB and Spark spell differently. -#}

{#- In a select list: one row for each int from first to last. Last must not be below first. -#}
{% macro each_integer(first, last) -%}
    {{ adapter.dispatch('each_integer', 'physician_profiling')(first, last) }}
{%- endmacro %}
{% macro default__each_integer(first, last) -%}
    cast(unnest(generate_series({{ first }}, {{ last }})) as int)
{%- endmacro %}
{% macro spark__each_integer(first, last) -%}
    explode(sequence(cast({{ first }} as int), cast({{ last }} as int)))
{%- endmacro %}


{#- Integer division, toward zero. -#}
{% macro whole_quotient(dividend, divisor) -%}
    {{ adapter.dispatch('whole_quotient', 'physician_profiling')(dividend, divisor) }}
{%- endmacro %}
{% macro default__whole_quotient(dividend, divisor) -%} (({{ dividend }}) // ({{ divisor }})) {%- endmacro %}
{% macro spark__whole_quotient(dividend, divisor) -%} (({{ dividend }}) div ({{ divisor }})) {%- endmacro %}


{#- A 64-bit hash. It differs between engines and can collide: use it to narrow a search, never as a key. -#}
{% macro quick_hash(columns) -%}
    {{ adapter.dispatch('quick_hash', 'physician_profiling')(columns | join(', ')) }}
{%- endmacro %}
{% macro default__quick_hash(columns) -%} cast(hash({{ columns }}) >> 1 as bigint) {%- endmacro %}
{% macro spark__quick_hash(columns) -%} xxhash64({{ columns }}) {%- endmacro %}
