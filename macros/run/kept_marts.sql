{#- dbt replaces marts one at a time. A copy of the last complete set lets a failed run put them all back.
    Only DuckDB can swap them in one transaction; elsewhere run_status alone tells of the failure. -#}

{% macro kept_schema() %}
    {% set status = physician_profiling.run_status_relation() %}
    {% do return(status.incorporate(path={'schema': status.schema ~ '_profiling_kept'}).without_identifier()) %}
{% endmacro %}


{% macro keep_marts() %}
    {% if target.type == 'duckdb' %}
        {% set kept = physician_profiling.kept_schema() %}
        {% call statement('keep_marts', auto_begin=false) %}
            begin;
            drop schema if exists {{ kept }} cascade;
            create schema {{ kept }};
            {% for node in physician_profiling.mart_nodes() if adapter.get_relation(node.database, node.schema, node.alias) %}
                create table {{ kept }}.{{ node.name }} as select * from {{ node.relation_name }};
            {% endfor %}
            commit;
        {% endcall %}
    {% endif %}
{% endmacro %}


{#- True when there was a complete set to put back. A mart that it lacks is dropped: only the failed run made it. -#}
{% macro restore_marts() %}
    {% set kept = physician_profiling.kept_schema() %}
    {% set names = [] if target.type != 'duckdb' else run_query(
        'select table_name from information_schema.tables where table_schema = ' ~ physician_profiling.text_literal(kept.schema)
    ).columns[0].values() %}
    {% if names %}
        {% call statement('restore_marts', auto_begin=false) %}
            begin;
            {% for node in physician_profiling.mart_nodes() %}
                drop table if exists {{ node.relation_name }};
                {% if node.name in names %}
                    create table {{ node.relation_name }} as select * from {{ kept }}.{{ node.name }};
                {% endif %}
            {% endfor %}
            commit;
        {% endcall %}
    {% endif %}
    {% do return(names | length > 0) %}
{% endmacro %}


{% macro drop_kept_marts() %}
    {% if target.type == 'duckdb' %}
        {% do run_query('drop schema if exists ' ~ physician_profiling.kept_schema() ~ ' cascade') %}
    {% endif %}
{% endmacro %}
