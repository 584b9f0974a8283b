{#- Runs before any model. A run counts as failed until its variables and input have passed, and as unfinished from
    then until end_run, so that run_status is true wherever the run stops. -#}
{% macro start_run() %}
    {% set status = physician_profiling.read_run_status() if physician_profiling.is_writing() %}
    {% set planned = physician_profiling.planned_nodes(status) if status else [] %}
    {% do physician_profiling.write_run_status('failed', status.is_complete, status.current_models) if planned and status.last_run %}
    {% do physician_profiling.check_variables() if execute %}
    {% if planned %}
        {% set names = planned | map(attribute='name') | list %}
        {#- Reading the input again outdates all that came from the last reading. A retry goes on from that one. -#}
        {% set reader = 'stg_profiling__input_files' %}
        {% set reads_input = reader in names or (selected_resources and 'staging' in planned | map(attribute='fqn.1')) %}
        {% do physician_profiling.check_references() %}
        {% do physician_profiling.check_selection(planned, reads_input, status) %}
        {% do physician_profiling.read_files() if reads_input and physician_profiling.uses_reader() %}

        {% do physician_profiling.keep_marts(status) %}
        {% set untouched = status.current_models | reject('in', names + ([reader] if reads_input else [])) | list %}
        {% do physician_profiling.write_run_status(
            'unfinished', false, physician_profiling.with_all_ancestors(untouched), was_complete=status.is_complete
        ) %}
        {% do physician_profiling.resume_marts() %}
    {% endif %}
{% endmacro %}


{#- The nodes that this command is about to build. dbt retry names none, and builds what the last run left undone. -#}
{% macro planned_nodes(status) %}
    {% set nodes = physician_profiling.project_nodes() | rejectattr('config.materialized', 'eq', 'ephemeral') %}
    {% if selected_resources %}
        {% do return(nodes | selectattr('unique_id', 'in', selected_resources) | list) %}
    {% endif %}
    {% do return([] if status.last_run == 'succeeded' else nodes | rejectattr('name', 'in', status.current_models) | list) %}
{% endmacro %}
