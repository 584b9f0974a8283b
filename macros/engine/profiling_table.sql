{#- A table. DuckDB can replace one in a single atomic statement, whereas dbt's own way, to build beside it, rename and
    drop, takes longer than most of our models do. Every other case is handed to dbt's `table`.
    Python models never come here: dbt gives them `table`, whatever their folder says. -#}
{% materialization profiling_table, default %}
    {% if not physician_profiling.can_replace_in_one_statement() %}
        {% do return(context[physician_profiling.table_materialization_name()]()) %}
    {% endif %}

    {% if config.get('contract').enforced %}
        {% do assert_columns_equivalent(compiled_code) %}
    {% endif %}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ this }} as (
            {{ compiled_code }}
        )
    {% endcall %}
    {% do return({'relations': [this.incorporate(type='table')]}) %}
{% endmaterialization %}


{% macro can_replace_in_one_statement() %}
    {#- An attached catalog, such as Iceberg, may lack `create or replace`. -#}
    {% if target.type != 'duckdb' or target.get('attach') %}
        {% do return(false) %}
    {% endif %}

    {% set options_for_dbt = [
        'pre-hook', 'post-hook', 'grants', 'persist_docs', 'indexes', 'sql_header', 'table_properties',
        'partitioned_by', 'partition_by', 'sorted_by', 'sort_by',
    ] %}
    {% for option in options_for_dbt if model.config.get(option) %}
        {% do return(false) %}
    {% endfor %}
    {% if model.constraints or model.columns.values() | selectattr('constraints') | list %}
        {% do return(false) %}
    {% endif %}

    {#- A table cannot replace a view, such as one that dbt clone or an earlier release left. -#}
    {% set existing = load_cached_relation(this) %}
    {% do return(existing is none or existing.is_table) %}
{% endmacro %}


{#- dbt cannot dispatch a materialization, so this looks for it by name, as dbt clone does. Spark's is loaded only for
    the adapters that build on dbt-spark. -#}
{% macro table_materialization_name() %}
    {% for engine in [target.type, 'spark', 'default'] if 'materialization_table_' ~ engine in context %}
        {% do return('materialization_table_' ~ engine) %}
    {% endfor %}
{% endmacro %}
