{#- dbt replaces marts one at a time, so until a run is complete the last complete set is `kept` in a schema of its
    own. A failed run puts that set back, and holds its own `unfinished` marts aside for the next run to go on from.
    Only DuckDB can swap them in one transaction; elsewhere run_status alone tells of the failure. -#}

{% macro side_schema(name) %}
    {% do return(physician_profiling.run_status_relation().schema ~ '_profiling_' ~ name) %}
{% endmacro %}


{#- SQL that copies these tables over those of another schema. -#}
{% macro copy_tables(names, from_schema, to_schema) %}
    create schema if not exists {{ adapter.quote(to_schema) }};
    {% for name in names %}
        create or replace table {{ adapter.quote(to_schema) }}.{{ name }} as from {{ adapter.quote(from_schema) }}.{{ name }};
    {% endfor %}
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
    {% set names = physician_profiling.tables_in(kept) %}
    {% if names %}
        {% set own = physician_profiling.mart_names() | select('in', physician_profiling.tables_in(marts)) | list %}
        {% call statement('restore_marts', auto_begin=false) %}
            begin;
            {{ physician_profiling.copy_tables(own, marts, physician_profiling.side_schema('unfinished')) }}
            {% for name in own %} drop table {{ adapter.quote(marts) }}.{{ name }}; {% endfor %}
            {{ physician_profiling.copy_tables(names, kept, marts) }}
            commit;
        {% endcall %}
    {% endif %}
    {% do return(names | length > 0) %}
{% endmacro %}


{% macro resume_marts() %}
    {% set status, unfinished = physician_profiling.run_status_relation(), physician_profiling.side_schema('unfinished') %}
    {% set names = physician_profiling.tables_in(unfinished) %}
    {% if names %}
        {% call statement('resume_marts', auto_begin=false) %}
            begin;
            {{ physician_profiling.copy_tables(names, unfinished, status.schema) }}
            drop schema {{ adapter.quote(unfinished) }} cascade;
            commit;
        {% endcall %}
        {% for name in names %}
            {% do adapter.cache_added(status.incorporate(path={'identifier': name}, type='table')) %}
        {% endfor %}
    {% endif %}
{% endmacro %}


{% macro drop_kept_marts() %}
    {% if target.type == 'duckdb' %}
        {% do run_query('drop schema if exists ' ~ adapter.quote(physician_profiling.side_schema('kept')) ~ ' cascade') %}
    {% endif %}
{% endmacro %}
