{#- For a from clause: eligibility, medical_claim or pharmacy_claim in whatever layout is in use, with every standard
    column present and typed. The lineage shows every layout; the SQL that runs holds only that one. -#}
{% macro layout_table(table_name) %}
    {% set every_layout = physician_profiling.variables().input_layout.choices %}
    {% set layouts = [physician_profiling.layout_in_use()] if execute else every_layout %}
    {#- Under another layout the standard table has no rows, but lends its columns to a mapping that lacks some. -#}
    {% set selects = [] %}
    {#- CCLF's own mapping takes in any standard roster. -#}
    {% set is_taken_in = layouts == ['cclf'] and table_name == 'eligibility' %}
    {% for layout in (['standard'] + layouts) | unique if layout != 'auto' %}
        {% set no_rows = ' where false' if is_taken_in and layout == 'standard' %}
        {% do selects.append('select * from ' ~ ref('stg_' ~ layout ~ '__' ~ table_name) ~ no_rows) %}
    {% endfor %}
    {% do return('(' ~ selects | join(' union all by name ') ~ ')') %}
{% endmacro %}


{#- The layout of the files last read; standard before any have been. -#}
{% macro layout_in_use() %}
    {% set schema = physician_profiling.input_schema() %}
    {% if physician_profiling.uses_reader() and 'input_files' in physician_profiling.tables_in(schema) %}
        {% do return(run_query('select min(input_layout) from ' ~ adapter.quote(schema) ~ '.input_files')[0][0]) %}
    {% endif %}
    {% do return('standard') %}
{% endmacro %}


{#- For a from clause: a standard-layout table as the user supplies it, typed. It has no rows when they do not. -#}
{% macro input_table(table_name) %}
    {% do ref('stg_profiling__input_files') if not execute %}
    {% set given = physician_profiling.warehouse_inputs().get(table_name) %}
    {% if physician_profiling.uses_reader() and not given %}
        {% do return(source('profiling_standard', table_name)) %}
    {% endif %}
    {% set found = physician_profiling.warehouse_columns(table_name, given.relation) if given else {} %}
    {% set values = physician_profiling.warehouse_values(table_name, found) %}
    (select
        {%- for name, column in physician_profiling.standard_columns(table_name).items() %}
        cast({{ values.get(name, 'null') }} as {{ column.type }}) as {{ name }},
        {%- endfor %}
        {{ physician_profiling.text_literal(given.label if given else none) }} as source_file
    {{ 'from ' ~ given.relation if given else 'where false' }})
{%- endmacro %}


{#- A query for one of the file reader's accounts, which has no rows when no files are read. -#}
{% macro reader_table(name, types) %}
    {% do physician_profiling.setting('input_dir') %}
    {% if physician_profiling.uses_reader() %}
        {% do return('select ' ~ types | join(', ') ~ ' from ' ~ source('profiling_reader', name)) %}
    {% endif %}
    {% do return(physician_profiling.select_no_rows(types)) %}
{% endmacro %}


{#- A query over a model that maps an optional file, such as NPPES. It has no rows when no files are read. -#}
{% macro mapped_table(model_name, types) %}
    {% do ref('stg_profiling__input_files') if not execute %}
    {% if physician_profiling.uses_reader() %}
        {% do return('select ' ~ types | join(', ') ~ ' from ' ~ ref(model_name)) %}
    {% endif %}
    {% do return(physician_profiling.select_no_rows(types)) %}
{% endmacro %}
