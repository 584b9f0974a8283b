{#- Runs before any model. A run counts as failed until its variables and input have passed, and as unfinished from
    then until end_run, so that run_status is true wherever the run stops. -#}
{% macro start_run() %}
    {% if not physician_profiling.may_run_our_nodes() %}
        {% do return('') %}
    {% endif %}
    {% set status = physician_profiling.read_run_status() if physician_profiling.is_writing() %}
    {% set planned = physician_profiling.planned_nodes(status) if status else [] %}
    {% if not planned %}
        {#- Our tests read the variables too. A retry that plans none of our nodes is the host's own. -#}
        {% do physician_profiling.check_variables() if not physician_profiling.is_retry() %}
        {% do return('') %}
    {% endif %}

    {% if status.last_run %}
        {% do physician_profiling.write_run_status(
            'failed', status.is_complete, status.current_models, command=status.unfinished_command
        ) %}
    {% endif %}

    {% set names = planned | map(attribute='name') | list %}
    {#- Reading the input again outdates all that came from the last reading. A retry goes on from that one. -#}
    {% set reader = 'stg_profiling__input_files' %}
    {% set plans_staging = 'staging' in planned | map(attribute='fqn.1') %}
    {% set reads_input = reader in names or (plans_staging and not physician_profiling.is_retry()) %}
    {% do physician_profiling.check_variables() %}
    {% do physician_profiling.check_references() %}
    {% do physician_profiling.check_history() %}
    {% do physician_profiling.check_selection(planned, reads_input, status) %}
    {% do physician_profiling.read_files() if reads_input and physician_profiling.uses_reader() %}

    {% do physician_profiling.keep_marts(status) %}
    {% set outdated = names + [reader] if reads_input else names %}
    {% set current = physician_profiling.with_all_ancestors(status.current_models | reject('in', outdated) | list) %}
    {% do physician_profiling.write_run_status(
        'unfinished', false, current, command=physician_profiling.command_text(), was_complete=status.is_complete
    ) %}
    {% do physician_profiling.resume_marts() %}
    {% do physician_profiling.drop_cloned_seeds(planned) %}
{% endmacro %}


{#- The nodes that this command is about to build. dbt does not tell a hook which nodes a retry builds. When it repeats
    the command that left our work undone, they are those that are not current. Otherwise they are a host's. -#}
{% macro planned_nodes(status) %}
    {% set nodes = physician_profiling.project_nodes() | rejectattr('config.materialized', 'eq', 'ephemeral') %}
    {% if not physician_profiling.is_retry() %}
        {% do return(nodes | selectattr('unique_id', 'in', selected_resources) | list) %}
    {% endif %}
    {% set repeats_our_command = status.unfinished_command == physician_profiling.command_text() %}
    {% if status.last_run == 'succeeded' or (physician_profiling.is_in_host() and not repeats_our_command) %}
        {% do return([]) %}
    {% endif %}
    {% do return(nodes | rejectattr('name', 'in', status.current_models) | list) %}
{% endmacro %}


{#- The command and its selection, such as "build --select my_model+". It reads the same in a retry of that command. -#}
{% macro command_text() %}
    {% set words = [flags.WHICH] %}
    {% for option in ['select', 'exclude', 'selector', 'resource_types', 'exclude_resource_types'] %}
        {% set given = invocation_args_dict.get(option) %}
        {% if given %}
            {% do words.append('--' ~ option) %}
            {% do words.extend([given] if given is string else given) %}
        {% endif %}
    {% endfor %}
    {% do return(words | join(' ')) %}
{% endmacro %}
