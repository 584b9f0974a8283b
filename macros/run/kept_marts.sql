{#- dbt replaces marts one at a time, so until a run is complete the last complete set is `kept` in a schema of its
    own. A failed run puts that set back, and holds its own `unfinished` marts aside for the next run to go on from.
    Only DuckDB can swap them in one transaction; elsewhere run_status alone records the failure. -#}

{% macro side_schema(name) %}
    {% do return(physician_profiling.run_status_relation().schema ~ '_profiling_' ~ name) %}
{% endmacro %}


{#- SQL that copies these tables over those of another schema, with the comments that persist_docs gave them. -#}
{% macro copy_tables(names, from_schema, to_schema) %}
    {% set origin, destination = adapter.quote(from_schema), adapter.quote(to_schema) %}
    {% set replaced = physician_profiling.tables_in(to_schema) %}
    create schema if not exists {{ destination }};
    {% for name in names %}
        {% if replaced.get(name) == 'view' %} drop view if exists {{ destination }}.{{ name }}; {% endif %}
        create or replace table {{ destination }}.{{ name }} as from {{ origin }}.{{ name }};
    {% endfor %}
    {% for name, column, comment in physician_profiling.comments_in(from_schema) if name in names %}
        {% set table = destination ~ '.' ~ name %}
        {% set subject = 'column ' ~ table ~ '.' ~ adapter.quote(column) if column else 'table ' ~ table %}
        comment on {{ subject }} is {{ physician_profiling.text_literal(comment) }};
    {% endfor %}
{% endmacro %}


{#- Rows of (table, column, comment) for a DuckDB schema. A table's own comment has no column. -#}
{% macro comments_in(schema) %}
    {% set query %}
        select table_name, column_name, comment
        from (
            select database_name, schema_name, table_name, column_name, comment from duckdb_columns()
            union all
            select database_name, schema_name, table_name, null, comment from duckdb_tables()
        )
        where
            database_name = current_database()
            and schema_name = {{ physician_profiling.text_literal(schema) }}
            and comment is not null
    {% endset %}
    {% do return(run_query(query).rows) %}
{% endmacro %}


{% macro keep_marts(status) %}
    {% set marts, kept = physician_profiling.run_status_relation().schema, physician_profiling.side_schema('kept') %}
    {#- The status also names the marts of a method that is off now. -#}
    {% set wanted = physician_profiling.mart_names() + status.current_models %}
    {% set names = physician_profiling.tables_in(marts) | select('in', wanted) | list if status.is_complete else [] %}
    {% if names %}
        {% call statement('keep_marts', auto_begin=false) %}
            begin; {{ physician_profiling.copy_tables(names, marts, kept) }} commit;
        {% endcall %}
    {% endif %}
{% endmacro %}


{#- True when there was a complete set to put back. A mart that it lacks is dropped: only the failed run made it. -#}
{% macro restore_marts() %}
    {% set marts, kept = physician_profiling.run_status_relation().schema, physician_profiling.side_schema('kept') %}
    {% set names = physician_profiling.tables_in(kept) | list %}
    {% if names %}
        {% set kinds = physician_profiling.tables_in(marts) %}
        {% set own = physician_profiling.mart_names() | select('in', kinds) | list %}
        {% call statement('restore_marts', auto_begin=false) %}
            begin;
            {{ physician_profiling.copy_tables(own, marts, physician_profiling.side_schema('unfinished')) }}
            {% for name in own %} drop {{ kinds[name] }} {{ adapter.quote(marts) }}.{{ name }}; {% endfor %}
            {{ physician_profiling.copy_tables(names, kept, marts) }}
            commit;
        {% endcall %}
    {% endif %}
    {% do return(names | length > 0) %}
{% endmacro %}


{% macro resume_marts() %}
    {% set status = physician_profiling.run_status_relation() %}
    {% set unfinished = physician_profiling.side_schema('unfinished') %}
    {% set names = physician_profiling.tables_in(unfinished) | list %}
    {% if names %}
        {% call statement('resume_marts', auto_begin=false) %}
            begin;
            {{ physician_profiling.copy_tables(names, unfinished, status.schema) }}
            drop schema {{ adapter.quote(unfinished) }} cascade;
            commit;
        {% endcall %}
        {% for name in names %}
            {% set mart = status.incorporate(path={'identifier': name}, type='table') %}
            {#- dbt may have listed a view of that name. -#}
            {% do adapter.cache_dropped(mart) %}
            {% do adapter.cache_added(mart) %}
        {% endfor %}
    {% endif %}
{% endmacro %}


{% macro drop_kept_marts() %}
    {% if target.type == 'duckdb' %}
        {% set kept = adapter.quote(physician_profiling.side_schema('kept')) %}
        {% do run_query('drop schema if exists ' ~ kept ~ ' cascade') %}
    {% endif %}
{% endmacro %}
