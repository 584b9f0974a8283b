{#- Runs after the last model: records what is now current, puts the earlier marts back if a model failed,
    and otherwise prints the digest. -#}
{% macro end_run(results) %}
    {% if execute and physician_profiling.nodes_being_built() %}
        {% set own_results = results | selectattr('node.package_name', 'eq', 'physician_profiling') | list %}
        {% set failures = own_results | selectattr('status', 'in', ['error', 'fail', 'runtime error']) | list %}
        {% set current = physician_profiling.current_after(own_results, failures) %}
        {% set marts = physician_profiling.mart_nodes() | map(attribute='name') | list %}
        {% set is_complete = not marts | reject('in', current) | list %}

        {% if not failures %}
            {% do physician_profiling.write_run_status('succeeded', is_complete, current) %}
            {% do physician_profiling.drop_kept_marts() if is_complete %}
            {% do physician_profiling.print_digest() if is_complete %}
        {% elif physician_profiling.restore_marts() %}
            {% do physician_profiling.write_run_status('failed', true, current | reject('in', marts) | list) %}
            {% do physician_profiling.drop_kept_marts() %}
            {% do log('The run failed. The marts are those of the last complete run.', info=true) %}
        {% else %}
            {% do physician_profiling.write_run_status('failed', false, current) %}
        {% endif %}
    {% endif %}
{% endmacro %}


{#- The names of the current nodes: those that were, and those just built from current parents with no failed test. -#}
{% macro current_after(results, failures) %}
    {% set current = physician_profiling.read_run_status().current_models %}
    {% set in_doubt = failures | selectattr('node.resource_type', 'eq', 'test')
        | map(attribute='node.depends_on.nodes') | sum(start=[]) %}
    {% set built = results | selectattr('status', 'eq', 'success') | map(attribute='node.unique_id')
        | reject('in', in_doubt) | list %}
    {% set nodes = physician_profiling.project_nodes() %}
    {% set outdated = physician_profiling.with_descendants(
        nodes | rejectattr('config.materialized', 'eq', 'ephemeral') | rejectattr('name', 'in', current)
        | rejectattr('unique_id', 'in', built) | list
    ) | map(attribute='name') | list %}
    {% do return((current + nodes | selectattr('unique_id', 'in', built) | map(attribute='name')
        | reject('in', outdated) | list) | unique | list) %}
{% endmacro %}
