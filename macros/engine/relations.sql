{% macro select_no_rows(types) -%}
    select {% for name, type in types.items() %}cast(null as {{ type }}) as {{ name }}{{ ',' if not loop.last }} {% endfor -%}
    where false
{%- endmacro %}


{#- The names of a DuckDB schema's tables and views, as they are now: dbt's own list is from the start of the run. -#}
{% macro tables_in(schema) %}
    {% do return([] if target.type != 'duckdb' else run_query(
        'select table_name from information_schema.tables where table_catalog = current_database() and table_schema = '
        ~ physician_profiling.text_literal(schema)
    ).columns[0].values() | list) %}
{% endmacro %}


{#- The relation, worked out before the joins that follow. DuckDB would move an outer join ahead of what narrows it. -#}
{% macro narrowed_first(relation) -%}
    {{ adapter.dispatch('narrowed_first', 'physician_profiling')(relation) }}
{%- endmacro %}
{% macro default__narrowed_first(relation) -%} {{ relation }} {%- endmacro %}
{% macro duckdb__narrowed_first(relation) -%} (select * from {{ relation }} offset 0) {%- endmacro %}
