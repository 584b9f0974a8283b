{#- Runs before any model: checks the variables, then the input, and only then touches the database. -#}
{% macro start_run() %}
    {% if execute %}
        {% do physician_profiling.check_variables() %}
        {% set selected = physician_profiling.nodes_being_built() %}
        {% if selected %}
            {% do physician_profiling.check_references() %}
            {% do physician_profiling.check_selection(selected) %}
            {% do physician_profiling.prepare_input() %}

            {% set status = physician_profiling.read_run_status() %}
            {% set outdated = physician_profiling.with_descendants(selected) | map(attribute='name') | list %}
            {% set current = physician_profiling.project_nodes() | map(attribute='name')
                | select('in', status.current_models) | reject('in', outdated) | list %}
            {% do physician_profiling.keep_marts() if status.is_complete %}
            {% do physician_profiling.write_run_status('unfinished', false, current) %}
        {% endif %}
    {% endif %}
{% endmacro %}
