{#- Runs after the last model: records what is now current, puts the earlier marts back if the run failed, and otherwise
    stores the period in the history and prints the digest. This goes by dbt's results, which every command gives, and
    never by the selection. -#}
{% macro end_run(results) %}
    {% if not (physician_profiling.is_writing() and physician_profiling.may_run_our_nodes()) %}
        {% do return('') %}
    {% endif %}
    {% set status = physician_profiling.read_run_status() %}
    {% set outcome = physician_profiling.outcome_of(results) %}

    {% if status.invocation_id == invocation_id %}
        {% set untouched = status.current_models | reject('in', outcome.touched) | list %}
        {#- start_run took all that it checked out of current_models, so a node still there was built unchecked. -#}
        {% set renewed = outcome.sound | reject('in', status.current_models) | list %}
        {% set current = physician_profiling.with_all_ancestors(untouched + renewed) %}
    {% elif outcome.touched %}
        {% do log(
            'WARNING: physician_profiling could not check this run at its start, so its results are marked as '
            ~ 'incomplete. Run dbt build.',
            info=true,
        ) %}
        {% set current = [] %}
    {% else %}
        {% do return('') %}
    {% endif %}

    {% do physician_profiling.drop_varying_tables() %}
    {% set marts = physician_profiling.mart_names() %}
    {% set is_complete = not marts | reject('in', current) | list %}
    {% do physician_profiling.record_period(outcome.sound, current, is_complete) if not outcome.has_failed %}
    {% if outcome.has_failed %}
        {% set was_restored = physician_profiling.restore_marts() %}
        {% set touched_marts = marts | select('in', outcome.touched) | list %}
        {% set is_whole = was_restored or (status.was_complete and not touched_marts) %}
        {% do physician_profiling.write_run_status(
            'failed', is_whole, current, command=physician_profiling.command_text()
        ) %}
        {% do log('The run failed. The marts are those of the last complete run.', info=true) if is_whole %}
    {% elif not is_complete %}
        {% do physician_profiling.write_run_status('succeeded', false, current) %}
    {% else %}
        {% do physician_profiling.write_run_status('succeeded', true, current) %}
        {% do physician_profiling.drop_kept_marts() %}
        {% do physician_profiling.print_digest() %}
    {% endif %}
{% endmacro %}


{#- What dbt's results say of our nodes: has_failed, the names of those that it `touched`, and of those that are
    `sound`, that is, built in full with no failed test. -#}
{% macro outcome_of(results) %}
    {#- dbt 1.12 calls a node reused when its table was up to date already. -#}
    {% set built_statuses = ['success', 'reused'] %}
    {% set own = results | selectattr('node.package_name', 'eq', 'physician_profiling') | list %}
    {% set builds = own | selectattr('node.resource_type', 'in', ['model', 'seed']) | list %}
    {% set failures = own | rejectattr('status', 'in', built_statuses + ['pass', 'warn', 'no-op']) | list %}

    {% set in_doubt = [] %}
    {% for failure in failures if failure.node.resource_type == 'test' and failure.status != 'skipped' %}
        {% do in_doubt.extend(failure.node.depends_on.nodes) %}
    {% endfor %}

    {% set options = invocation_args_dict %}
    {% set is_in_full = not (options.get('empty') or options.get('sample') or options.get('favor_state')) %}
    {% set touched, sound = [], [] %}
    {% for build in builds if build.status != 'skipped' %}
        {% do touched.append(build.node.name) %}
        {% if is_in_full and build.status in built_statuses and build.node.unique_id not in in_doubt %}
            {% do sound.append(build.node.name) %}
        {% endif %}
    {% endfor %}
    {% do return({'has_failed': failures != [] or builds == [], 'touched': touched, 'sound': sound}) %}
{% endmacro %}
