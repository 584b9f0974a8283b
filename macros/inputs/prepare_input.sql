{#- Checks the input files and leaves them as typed views, the sources of models/staging. It does so only
    when a model that reads them is about to be built, and it changes nothing if they have a problem. -#}
{% macro prepare_input() %}
    {% if not physician_profiling.is_building() or not physician_profiling.is_input_selected() %}
        {% do return('') %}
    {% endif %}

    {% set value = physician_profiling.variable_value %}
    {% set request = {
        'folder': value('input_dir'),
        'schema': target.schema ~ '_profiling_input',
        'layout': value('input_layout'),
        'date_order': value('input_date_order'),
        'decimal_mark': value('input_decimal_mark'),
        'encoding': value('input_encoding'),
    } %}
    {% set problems = run_query(
        'select physician_profiling_read_input(' ~ physician_profiling.text_literal(tojson(request)) ~ ')'
    ).rows[0][0] %}
    {% if problems %}
        {% do exceptions.raise_compiler_error(problems) %}
    {% endif %}
{% endmacro %}


{% macro is_building() %}
    {% do return(execute and flags.WHICH in ['build', 'run', 'retry']) %}
{% endmacro %}


{% macro is_input_selected() %}
    {% for id in selected_resources if id.startswith('model.physician_profiling.stg_') %}
        {% do return(true) %}
    {% endfor %}
    {% do return(false) %}
{% endmacro %}
