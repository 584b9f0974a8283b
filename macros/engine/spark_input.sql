{#- On Spark, the Parquet in input_dir gets the checks and types of warehouse input, and is left as the same
    views that the file reader leaves on DuckDB. -#}
{% macro spark__read_input_files(warehouse_tables) %}
    {% if adapter.type() != 'profilingspark' %}
        {% do exceptions.raise_compiler_error(
            'physician_profiling has no input. Name your tables or models in the variables eligibility_table and '
            ~ 'medical_claim_table. Reading Parquet on Spark needs "type: profilingspark" in the profile.'
        ) %}
    {% endif %}
    {% if physician_profiling.variable_value('input_layout') not in ['auto', 'standard'] %}
        {% do exceptions.raise_compiler_error('Spark reads only the standard layout. Allowed for input_layout: auto, standard.') %}
    {% endif %}

    {% set schema = api.Relation.create(schema=physician_profiling.input_schema()) %}
    {% set table_names = physician_profiling.variables().values() | selectattr('table', 'defined') | map(attribute='table') | list %}
    {% set files = adapter.find_input_tables(physician_profiling.variable_value('input_dir'), table_names) %}
    {% do adapter.create_schema(schema) %}

    {% set views, problems, file_rows, column_rows, notes = {}, [], [], [], [] %}
    {% for table_name in table_names %}
        {% if table_name in files and table_name not in warehouse_tables %}
            {% set file = files[table_name] %}
            {% set untyped = schema.incorporate(path={'identifier': 'untyped_' ~ table_name}) %}
            {% do run_query('create or replace view ' ~ untyped ~ ' as select * from ' ~ file.sql) %}
            {% do problems.extend(physician_profiling.warehouse_problems(table_name, untyped, file.name)) %}
            {% do views.update({table_name: physician_profiling.typed_warehouse_table(table_name, untyped, file.name)}) %}
            {% do notes.append(physician_profiling.table_notes(table_name, untyped, file.name)) %}
            {% do file_rows.append([file.name, table_name, 'standard']) %}
            {% for column_name in physician_profiling.warehouse_columns(table_name, untyped) %}
                {% do column_rows.append([table_name, column_name]) %}
            {% endfor %}
        {% else %}
            {% do views.update({table_name: physician_profiling.empty_table(table_name)}) %}
            {% if table_name in ['eligibility', 'medical_claim'] and table_name not in warehouse_tables %}
                {% do problems.append('input_dir has no ' ~ table_name ~ '.parquet and no folder ' ~ table_name ~ '.') %}
            {% endif %}
        {% endif %}
    {% endfor %}
    {% if problems %}
        {% do exceptions.raise_compiler_error('The input has problems:\n- ' ~ problems | join('\n- ')) %}
    {% endif %}

    {% do views.update({
        'input_files': physician_profiling.spark_text_rows(['source_file', 'table_name', 'input_layout'], file_rows),
        'input_columns': physician_profiling.spark_text_rows(['table_name', 'column_name'], column_rows),
        'input_notes': physician_profiling.select_no_rows({
            'check_name': 'string', 'severity': 'string', 'table_name': 'string',
            'source_file': 'string', 'row_count': 'bigint', 'message': 'string',
        }) ~ notes | join,
    }) %}
    {% for name, query in views.items() %}
        {% do run_query('create or replace view ' ~ schema ~ '.' ~ name ~ ' as ' ~ query) %}
    {% endfor %}
{% endmacro %}


{% macro spark_text_rows(columns, rows) -%}
    {%- if rows -%}
        select * from values
        {%- for row in rows %}
            ({% for text in row %}{{ physician_profiling.text_literal(text) }}{{ ', ' if not loop.last }}{% endfor %}){{ ',' if not loop.last }}
        {%- endfor %}
        as given ({{ columns | join(', ') }})
    {%- else -%}
        {{ physician_profiling.select_no_rows({}.fromkeys(columns, 'string')) }}
    {%- endif -%}
{%- endmacro %}
