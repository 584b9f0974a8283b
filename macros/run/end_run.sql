{#- Runs after the last model: records what is now current, puts the earlier marts back if the run failed, and otherwise
    prints the digest. A node is current when a run that start_run checked built it in full, from current parents, and
    it passed its tests. This goes by dbt's results, which every command gives, and never by the selection. -#}
{% macro end_run(results) %}
    {% set status = physician_profiling.read_run_status() if physician_profiling.is_writing() %}
    {% set own = results | selectattr('node.package_name', 'eq', 'physician_profiling') | list if status else [] %}
    {% set built = own | selectattr('node.resource_type', 'in', ['model', 'seed']) | list %}
    {% if built or (status and status.last_run == 'unfinished' and physician_profiling.planned_nodes(status)) %}
        {% set failures = own | rejectattr('status', 'in', ['success', 'pass', 'warn', 'no-op']) | list %}
        {% set in_doubt = failures | selectattr('node.resource_type', 'eq', 'test') | rejectattr('status', 'eq', 'skipped')
            | map(attribute='node.depends_on.nodes') | sum(start=[]) %}
        {% set touched = built | rejectattr('status', 'eq', 'skipped') | map(attribute='node.name') | list %}
        {% set options = invocation_args_dict %}
        {#- start_run took all that it checked out of current_models. -#}
        {% set renewed = [] if options.get('empty') or options.get('sample') or options.get('favor_state') else built
            | selectattr('status', 'eq', 'success') | rejectattr('node.unique_id', 'in', in_doubt)
            | map(attribute='node.name') | reject('in', status.current_models) | list %}
        {% set current = physician_profiling.with_all_ancestors(status.current_models | reject('in', touched) | list + renewed) %}
        {% set marts = physician_profiling.mart_names() %}

        {% do physician_profiling.drop_varying_tables() %}
        {% if failures or not built %}
            {% set is_whole = physician_profiling.restore_marts() or (status.was_complete and not marts | select('in', touched) | list) %}
            {% do physician_profiling.write_run_status('failed', is_whole, current) %}
            {% do log('The run failed. The marts are those of the last complete run.', info=true) if is_whole %}
        {% elif marts | reject('in', current) | list %}
            {% do physician_profiling.write_run_status('succeeded', false, current) %}
        {% else %}
            {% do physician_profiling.write_run_status('succeeded', true, current) %}
            {% do physician_profiling.drop_kept_marts() %}
            {% do physician_profiling.print_digest() %}
        {% endif %}
    {% endif %}
{% endmacro %}
