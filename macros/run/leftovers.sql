{#- dbt clone makes a view of a seed where it cannot clone a table, and dbt then refuses to load that seed. -#}
{% macro drop_cloned_seeds(planned) %}
    {% for seed in planned if seed.resource_type == 'seed' %}
        {% set existing = adapter.get_relation(seed.database, seed.schema, seed.alias) %}
        {% do adapter.drop_relation(existing) if existing and existing.is_view %}
    {% endfor %}
{% endmacro %}


{#- Earlier releases stored two staged models as views over tables named MODEL__varying. Those tables hold claims, so
    each is dropped as soon as no view reads it. -#}
{% macro drop_varying_tables() %}
    {% set staged = physician_profiling.relation_of('stg_profiling__medical_lines') %}
    {% if target.type == 'duckdb' and staged %}
        {% set unread_tables %}
            select stored.table_name
            from duckdb_tables() as stored
            where
                stored.database_name = {{ physician_profiling.text_literal(staged.database) }}
                and stored.schema_name = {{ physician_profiling.text_literal(staged.schema) }}
                and stored.table_name in (
                    'stg_profiling__medical_lines__varying', 'stg_profiling__pharmacy_lines__varying'
                )
                and not exists (select 1 from duckdb_views() as views where contains(views.sql, stored.table_name))
        {% endset %}
        {% for row in run_query(unread_tables) %}
            {% do run_query('drop table ' ~ staged.incorporate(path={'identifier': row.table_name})) %}
        {% endfor %}
    {% endif %}
{% endmacro %}
