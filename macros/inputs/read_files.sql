{#- Has the Python reader check the input files and leave them as typed views, the sources of models/staging. It
    changes nothing if they have a problem. -#}
{% macro read_files() %}
    {% set reader, value = 'physician_profiling_read_input', physician_profiling.variable_value %}
    {% set find_reader = "select 1 from duckdb_functions() where function_name = '" ~ reader ~ "'" %}
    {% if target.type != 'duckdb' or not run_query(find_reader).rows %}
        {% do exceptions.raise_compiler_error(
            'physician_profiling has no input. Name your tables or models in the variables eligibility_table and '
            ~ 'medical_claim_table. Reading files needs the physician_profiling Python package, and in the profile '
            ~ 'either DuckDB with "plugins: [{module: physician_profiling.inputs.plugin}]" or "type: profilingspark".'
        ) %}
    {% endif %}
    {% set request = {
        'folder': value('input_dir'), 'schema': physician_profiling.input_schema(), 'layout': value('input_layout'),
        'date_order': value('input_date_order'), 'decimal_mark': value('input_decimal_mark'),
        'encoding': value('input_encoding'), 'warehouse_tables': physician_profiling.warehouse_tables() | list,
        'reads_attribution': physician_profiling.reads_patient_list(),
        'reads_risk_columns': physician_profiling.reads_risk_columns(),
    } %}
    {% set request_literal = physician_profiling.text_literal(tojson(request)) %}
    {% set problems = run_query('select ' ~ reader ~ '(' ~ request_literal ~ ')')[0][0] %}
    {% do exceptions.raise_compiler_error(problems) if problems %}
{% endmacro %}


{% macro reads_files() %}
    {% set has_folder = physician_profiling.variable_value('input_dir') is not none %}
    {% do return(has_folder or not physician_profiling.warehouse_tables()) %}
{% endmacro %}


{#- By the profile alone, since dbt asks while it parses, with no connection. -#}
{% macro profile_can_read_files() %}
    {% set plugins = (target.get('plugins') or []) | map(attribute='module') %}
    {% do return(target.type == 'profilingspark' or 'physician_profiling.inputs.plugin' in plugins) %}
{% endmacro %}


{#- Spark reads its Parquet as warehouse tables. -#}
{% macro uses_reader() %}
    {% do return(physician_profiling.reads_files() and target.type != 'profilingspark') %}
{% endmacro %}


{% macro reads_spark_folder() %}
    {% set is_spark = target.type == 'profilingspark' %}
    {% do return(is_spark and physician_profiling.reads_files() and physician_profiling.is_writing()) %}
{% endmacro %}


{% macro input_schema() %}
    {% do return(target.schema ~ '_profiling_input') %}
{% endmacro %}
