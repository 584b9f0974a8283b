{#- DuckDB can replace a table or view in one atomic statement. dbt's own way, to build beside it, rename and drop, takes
    longer than most of our models do. dbt uses these only when this is the root project, and never in a host's. -#}

{#- False when the node asks for anything that only dbt's own way does, or was stored as another kind of relation. -#}
{% macro can_replace_in_place(node, existing, type) %}
    {% for extra in ['pre-hook', 'post-hook', 'grants', 'indexes', 'persist_docs', 'sql_header'] if node.config.get(extra) %}
        {% do return(false) %}
    {% endfor %}
    {% do return(node.package_name == 'physician_profiling' and (not existing or existing.type == type)) %}
{% endmacro %}


{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set table = this.incorporate(type='table') %}
    {% if model.language == 'python' %}
        {#- dbt runs Python only from the outermost materialization, so this one cannot be handed back to it. -#}
        {% set built = make_intermediate_relation(table) %}
        {% do run_query('drop table if exists ' ~ built) %}
        {{ run_hooks(pre_hooks, inside_transaction=false) }}
        {{ run_hooks(pre_hooks) }}
        {% call statement('main', language='python') %}{{ create_table_as(false, built, compiled_code, 'python') }}{% endcall %}
        {% call statement('replace') %}create or replace table {{ table }} as from {{ built }}; drop table {{ built }}{% endcall %}
        {{ run_hooks(post_hooks) }}
        {% do persist_docs(table, model) %}
        {% do adapter.commit() %}
        {{ run_hooks(post_hooks, inside_transaction=false) }}
    {% elif physician_profiling.can_replace_in_place(model, load_cached_relation(this), 'table') %}
        {% do assert_columns_equivalent(compiled_code) if config.get('contract').enforced %}
        {% call statement('main', auto_begin=false) %}
            create or replace table {{ table }} as (
                {{ compiled_code }}
            )
        {% endcall %}
    {% else %}
        {% do dbt.materialization_table_duckdb() %}
    {% endif %}
    {% do return({'relations': [table]}) %}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {% if not physician_profiling.can_replace_in_place(model, load_cached_relation(this), 'view') %}
        {% do return(dbt.materialization_view_duckdb()) %}
    {% endif %}
    {% do assert_columns_equivalent(compiled_code) if config.get('contract').enforced %}
    {% call statement('main', auto_begin=false) %}
        create or replace view {{ this }} as (
            {{ compiled_code }}
        )
    {% endcall %}
    {% do return({'relations': [this.incorporate(type='view')]}) %}
{% endmaterialization %}


{#- dbt would first parse every row in Python, to guess the types that column_types already gives. -#}
{% materialization seed, adapter='duckdb' %}
    {% if invocation_args_dict.get('show') or not config.get('column_types')
        or not physician_profiling.can_replace_in_place(model, load_cached_relation(this), 'table') %}
        {% do return(dbt.materialization_seed_default()) %}
    {% endif %}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ this }} as
        from read_csv(
            {{ physician_profiling.text_literal(adapter.get_seed_file_path(model)) }},
            header = true, delim = ',', quote = '"', escape = '"', hive_partitioning = false,
            types = {{ config.get('column_types') }}
        )
    {% endcall %}
    {% do store_result('agate_table', response='OK') %}
    {% do return({'relations': [this.incorporate(type='table')]}) %}
{% endmaterialization %}
