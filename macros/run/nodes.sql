{#- This project's part of the dbt graph, for the run hooks. -#}

{% macro project_nodes() %}
    {% set own = graph.nodes.values() | selectattr('package_name', 'eq', 'physician_profiling') %}
    {% do return(own | selectattr('resource_type', 'in', ['model', 'seed']) | sort(attribute='name') | list) %}
{% endmacro %}


{% macro mart_names() %}
    {% set marts = physician_profiling.project_nodes() | selectattr('fqn.1', 'eq', 'marts') %}
    {% do return(marts | map(attribute='name') | list) %}
{% endmacro %}


{#- True when the project is installed as a package of another one, the host. -#}
{% macro is_in_host() %}
    {% do return(project_name != 'physician_profiling') %}
{% endmacro %}


{#- False for compile, test, docs, show and the like, which leave every table as it is. -#}
{% macro is_writing() %}
    {% do return(execute and flags.WHICH in ['build', 'run', 'seed', 'retry']) %}
{% endmacro %}


{#- dbt retry passes for the command that it repeats, but names no selection. Any other command that selects nothing
    ends before its hooks. -#}
{% macro is_retry() %}
    {% do return(not selected_resources) %}
{% endmacro %}


{#- False when a host has switched our models off, or has selected only its own nodes. -#}
{% macro may_run_our_nodes() %}
    {% if not execute or 'model' not in physician_profiling.project_nodes() | map(attribute='resource_type') %}
        {% do return(false) %}
    {% endif %}
    {% for unique_id in selected_resources if unique_id.split('.')[1] == 'physician_profiling' %}
        {% do return(true) %}
    {% endfor %}
    {% do return(physician_profiling.is_retry()) %}
{% endmacro %}


{#- Those of these names whose every ancestor is among them too. An ephemeral model stores nothing, so is exempt. -#}
{% macro with_all_ancestors(names) %}
    {% set nodes = physician_profiling.project_nodes() %}
    {% set stored = nodes | rejectattr('config.materialized', 'eq', 'ephemeral') %}
    {% set missing = stored | rejectattr('name', 'in', names) | map(attribute='unique_id') | list %}
    {% set left = nodes | rejectattr('unique_id', 'in', missing) | list %}
    {#- The loop also visits what it appends. -#}
    {% for unique_id in missing %}
        {% for node in left if unique_id in node.depends_on.get('nodes', []) and node.unique_id not in missing %}
            {% do missing.append(node.unique_id) %}
        {% endfor %}
    {% endfor %}
    {% set whole = left | rejectattr('unique_id', 'in', missing) | map(attribute='name') %}
    {% do return(whole | select('in', names) | list) %}
{% endmacro %}


{#- A model's relation, without making the hook depend on it. None when the model is disabled. -#}
{% macro relation_of(name) %}
    {% for node in physician_profiling.project_nodes() if node.name == name %}
        {% do return(api.Relation.create(node.database, node.schema, node.alias, type='table')) %}
    {% endfor %}
    {% do return(none) %}
{% endmacro %}


{% macro relation_exists(relation) %}
    {% do return(adapter.get_relation(relation.database, relation.schema, relation.identifier) is not none) %}
{% endmacro %}
