{#- Tables that are written and removed a set of rows at a time, by the column entry_number. Spark cannot delete rows
    from Parquet, so there each set is a partition. -#}

{% macro create_numbered_table(relation, types) %}
    {% set columns %}
        {% for name, type in types.items() %}{{ name }} {{ type }}, {% endfor %}entry_number int
    {% endset %}
    {% set storage = '' if target.type == 'duckdb' else 'using parquet partitioned by (entry_number)' %}
    {% do run_query('create table if not exists ' ~ relation ~ ' (' ~ columns ~ ') ' ~ storage) %}
{% endmacro %}


{#- Statements that make the rows of `source` the set of this number. -#}
{% macro write_numbered_rows(relation, number, columns, source) %}
    {% do return(adapter.dispatch('write_numbered_rows', 'physician_profiling')(
        relation, number, columns | join(', '), source
    )) %}
{% endmacro %}
{% macro default__write_numbered_rows(relation, number, columns, source) %}
    {% do return([
        'delete from {} where entry_number = {}'.format(relation, number),
        'insert into {0} ({1}, entry_number) select {1}, {2} from {3}'.format(relation, columns, number, source),
    ]) %}
{% endmacro %}
{% macro spark__write_numbered_rows(relation, number, columns, source) %}
    {% set statement = 'insert overwrite {0} partition (entry_number = {2}) ({1}) select {1} from {3}' %}
    {% do return([statement.format(relation, columns, number, source)]) %}
{% endmacro %}


{#- Statements that remove every set but these. -#}
{% macro keep_numbered_rows(relation, numbers) %}
    {% do return(adapter.dispatch('keep_numbered_rows', 'physician_profiling')(relation, numbers)) %}
{% endmacro %}
{% macro default__keep_numbered_rows(relation, numbers) %}
    {% do return(['delete from {} where entry_number not in ({})'.format(relation, numbers | join(', '))]) %}
{% endmacro %}
{% macro spark__keep_numbered_rows(relation, numbers) %}
    {% set statements = [] %}
    {% for (partition,) in run_query('show partitions ' ~ relation) if partition.split('=')[1] | int not in numbers %}
        {% do statements.append('alter table {} drop partition ({})'.format(relation, partition)) %}
    {% endfor %}
    {% do return(statements) %}
{% endmacro %}


{#- Runs the statements in order, and as one transaction where the engine has them. -#}
{% macro run_together(statements) %}
    {% set batches = ['begin; ' ~ statements | join('; ') ~ '; commit;'] if target.type == 'duckdb' else statements %}
    {% for batch in batches %}
        {% call statement('run_together', auto_begin=false) %} {{ batch }} {% endcall %}
    {% endfor %}
{% endmacro %}
