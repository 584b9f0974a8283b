{#- Runs after the last model: records what is now current, puts the earlier marts back if the run failed,
    and otherwise prints the digest. It goes by dbt's results, which every command gives, never by the selection. -#}
{% macro end_run(results) %}
    {% if execute and physician_profiling.is_writing() %}
        {% set own_results = results | selectattr('node.package_name', 'eq', 'physician_profiling')
            | rejectattr('node.resource_type', 'eq', 'operation') | list %}
        {% set built = own_results | selectattr('node.resource_type', 'in', ['model', 'seed']) | list %}
        {% set status = physician_profiling.read_run_status() %}
        {% set was_started = status.last_run == 'unfinished' and physician_profiling.planned_nodes(status) %}
        {% if built or was_started %}
            {% set failures = own_results | rejectattr('status', 'in', ['success', 'pass', 'warn', 'no-op']) | list %}
            {% set current = physician_profiling.current_after(status.current_models, built, failures) %}
            {% set is_complete = not physician_profiling.mart_nodes() | map(attribute='name') | reject('in', current) | list %}

            {% if failures or not (built or selected_resources) %}
                {% set is_restored = physician_profiling.restore_marts() %}
                {% do physician_profiling.write_run_status('failed', is_restored, current) %}
                {% do log('The run failed. The marts are those of the last complete run.', info=true) if is_restored %}
            {% else %}
                {% do physician_profiling.write_run_status('succeeded', is_complete, current) %}
                {% do physician_profiling.drop_kept_marts() if is_complete %}
                {% do physician_profiling.print_digest() if is_complete %}
            {% endif %}
        {% endif %}
    {% endif %}
{% endmacro %}


{#- The names of the current nodes. A node is current when it was built in full, from current parents, by a run that
    start_run checked, and passed its tests; it stays so until it or an ancestor is built again. -#}
{% macro current_after(current, built, failures) %}
    {% set in_doubt = failures | selectattr('node.resource_type', 'eq', 'test') | rejectattr('status', 'eq', 'skipped')
        | map(attribute='node.depends_on.nodes') | sum(start=[]) %}
    {% set arguments = invocation_args_dict %}
    {% set is_partial = arguments.get('empty') or arguments.get('sample') or arguments.get('favor_state') %}
    {% set touched = built | map(attribute='node.name') | list %}
    {#- start_run took all that it planned out of `current`. -#}
    {% set renewed = [] if is_partial else built | selectattr('status', 'eq', 'success')
        | rejectattr('node.unique_id', 'in', in_doubt) | map(attribute='node.name') | reject('in', current) | list %}
    {% set sound = current | reject('in', touched) | list + renewed %}
    {% set nodes = physician_profiling.project_nodes() %}
    {% set outdated = physician_profiling.with_descendants(
        nodes | rejectattr('config.materialized', 'eq', 'ephemeral') | rejectattr('name', 'in', sound) | list
    ) | map(attribute='name') | list %}
    {% do return(sound | reject('in', outdated) | list) %}
{% endmacro %}
