{#- Runs before any model: checks the variables, then the input. -#}
{% macro start_run() %}
    {% if execute %}
        {% do physician_profiling.check_variables() %}
        {% do physician_profiling.prepare_input() %}
    {% endif %}
{% endmacro %}
