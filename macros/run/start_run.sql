{#- Runs before any model. A run counts as failed until its variables and input have passed, and as unfinished from
    then until end_run, so that run_status is true wherever the run stops. -#}
{% macro start_run() %}
    {% if execute %}
        {% set status = physician_profiling.read_run_status() if physician_profiling.is_writing() %}
        {% set planned = physician_profiling.planned_nodes(status) if status else [] %}
        {% if planned and status.last_run %}
            {% do physician_profiling.write_run_status('failed', status.is_complete, status.current_models) %}
        {% endif %}
        {% do physician_profiling.check_variables() %}
        {% if planned %}
            {% do physician_profiling.check_references() %}
            {% do physician_profiling.check_selection(planned, status) %}
            {% set readers = physician_profiling.input_readers(planned) %}
            {% do physician_profiling.prepare_input() if readers %}

            {% do physician_profiling.keep_marts(status) %}
            {% set outdated = physician_profiling.with_descendants(planned + readers) | map(attribute='name') | list %}
            {% do physician_profiling.write_run_status(
                'unfinished', false, physician_profiling.project_nodes() | map(attribute='name')
                | select('in', status.current_models) | reject('in', outdated) | list
            ) %}
            {% do physician_profiling.resume_marts() %}
        {% endif %}
    {% endif %}
{% endmacro %}


{#- The nodes that this command is about to build. dbt retry names none, and builds what the last run left undone. -#}
{% macro planned_nodes(status) %}
    {% set nodes = physician_profiling.project_nodes() %}
    {% if selected_resources %}
        {% do return(nodes | selectattr('unique_id', 'in', selected_resources) | list) %}
    {% endif %}
    {% set undone = nodes | rejectattr('config.materialized', 'eq', 'ephemeral') | rejectattr('name', 'in', status.current_models) %}
    {% do return([] if status.last_run == 'succeeded' else undone | list) %}
{% endmacro %}


{#- The model that stands for a reading of the input, if this run reads it. A retry goes on from the same reading. -#}
{% macro input_readers(planned) %}
    {% set reader = physician_profiling.project_nodes() | selectattr('name', 'eq', 'stg_profiling__input_files') | first %}
    {% set stages = selected_resources and planned | selectattr('fqn.1', 'eq', 'staging') | list %}
    {% do return([reader] if stages or reader.name in planned | map(attribute='name') else []) %}
{% endmacro %}
