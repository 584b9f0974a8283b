{#- Checks the input files and leaves them as typed views, the sources of models/staging. It changes nothing if they
    have a problem. -#}
{% macro prepare_input() %}
    {% set warehouse_tables = physician_profiling.warehouse_tables() %}
    {% if not physician_profiling.reads_files() %}
        {% for name in ['eligibility', 'medical_claim'] if name not in warehouse_tables %}
            {% do exceptions.raise_compiler_error(
                name ~ '_table is not set. Warehouse input needs eligibility_table and medical_claim_table, '
                ~ 'or input_dir for the tables that are files.'
            ) %}
        {% endfor %}
        {% do return('') %}
    {% endif %}
    {% do adapter.dispatch('read_input_files', 'physician_profiling')(warehouse_tables) %}
{% endmacro %}


{% macro default__read_input_files(warehouse_tables) %}
    {% set reader = 'physician_profiling_read_input' %}
    {% if target.type != 'duckdb' or not run_query("select 1 from duckdb_functions() where function_name = '" ~ reader ~ "'").rows %}
        {% do exceptions.raise_compiler_error(
            'physician_profiling has no input. Name your tables or models in the variables eligibility_table and '
            ~ 'medical_claim_table. Reading files needs DuckDB, the physician_profiling Python package, and '
            ~ '"plugins: [{module: physician_profiling.inputs.plugin}]" in the profile.'
        ) %}
    {% endif %}

    {% set value = physician_profiling.variable_value %}
    {% set request = {
        'folder': value('input_dir'),
        'schema': physician_profiling.input_schema(),
        'layout': value('input_layout'),
        'date_order': value('input_date_order'),
        'decimal_mark': value('input_decimal_mark'),
        'encoding': value('input_encoding'),
        'warehouse_tables': warehouse_tables | list,
    } %}
    {% set problems = run_query('select ' ~ reader ~ '(' ~ physician_profiling.text_literal(tojson(request)) ~ ')').rows[0][0] %}
    {% if problems %}
        {% do exceptions.raise_compiler_error(problems) %}
    {% endif %}
{% endmacro %}


{% macro reads_files() %}
    {% do return(physician_profiling.variable_value('input_dir') is not none or not physician_profiling.warehouse_tables()) %}
{% endmacro %}


{#- The schema of the sources in models/staging. -#}
{% macro input_schema() %}
    {% do return(target.schema ~ '_profiling_input') %}
{% endmacro %}
