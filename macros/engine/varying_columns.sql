{#- DuckDB takes nearly as long to store a column that has one value as any other, and most inputs have a dozen.
    This stores the rest of `sql` in RELATION__varying, and makes `relation` a view with every column. -#}
{% macro store_varying_columns(relation, sql, often_constant) %}
    {% set constants = physician_profiling.constants_of(sql, often_constant) %}
    {% set names = run_query('select column_name from (describe ' ~ sql ~ '\n)').columns[0].values() %}
    {% set varying = relation.incorporate(path={'identifier': relation.identifier ~ '__varying'}) %}
    {% set existing = load_cached_relation(relation) %}
    {% call statement('main') %}
        create or replace table {{ varying }} as
        select {{ names | reject('in', constants) | join(', ') }} from (
            {{ sql }}
        );
        {% if existing and existing.is_table %} drop table {{ relation }}; {% endif %}
        create or replace view {{ relation }} as
        select {% for name in names %}{{ constants.get(name, name) }} as {{ name }}{{ ', ' if not loop.last }}{% endfor %}
        from {{ varying }}
    {% endcall %}
    {% do adapter.commit() %}
{% endmacro %}


{#- Those of the columns that have one value in every row of `sql`, each with that value as SQL. -#}
{% macro constants_of(sql, columns) %}
    {% set query %}
        select
            {%- for name in columns %}
            case when count({{ name }}) = 0 or (count({{ name }}) = count(*) and min({{ name }}) = max({{ name }}))
                then 'cast(' || coalesce('''' || replace(cast(min({{ name }}) as varchar), '''', '''''') || '''', 'null')
                    || ' as ' || typeof(min({{ name }})) || ')'
            end as {{ name }}{{ ',' if not loop.last }}
            {%- endfor %}
        from (
            {{ sql }}
        )
    {% endset %}
    {% do return(dict(run_query(query).rows[0].items() | selectattr(1))) %}
{% endmacro %}
