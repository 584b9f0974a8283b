{% macro select_no_rows(types) -%}
    select {% for name, type in types.items() -%}
        cast(null as {{ type }}) as {{ name }}{{ ',' if not loop.last }} {% endfor -%}
    where false
{%- endmacro %}


{#- {name: 'table' or 'view'} for a DuckDB schema as it is now: dbt's own list is from the start of the run. -#}
{% macro tables_in(schema) %}
    {% set kinds = {} %}
    {% if target.type == 'duckdb' %}
        {% set query %}
            select table_name, table_type
            from information_schema.tables
            where table_catalog = current_database() and table_schema = {{ physician_profiling.text_literal(schema) }}
        {% endset %}
        {% for name, table_type in run_query(query) %}
            {% do kinds.update({name: 'view' if table_type == 'VIEW' else 'table'}) %}
        {% endfor %}
    {% endif %}
    {% do return(kinds) %}
{% endmacro %}


{#- The relation, worked out before the joins that follow. DuckDB would move an outer join ahead of what narrows it. -#}
{% macro narrowed_first(relation) -%}
    {{ adapter.dispatch('narrowed_first', 'physician_profiling')(relation) }}
{%- endmacro %}
{% macro default__narrowed_first(relation) -%} {{ relation }} {%- endmacro %}
{% macro duckdb__narrowed_first(relation) -%} (select * from {{ relation }} offset 0) {%- endmacro %}
