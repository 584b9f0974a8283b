{#- This project's part of the dbt graph, for the run hooks. -#}

{% macro project_nodes() %}
    {% do return(graph.nodes.values() | selectattr('package_name', 'eq', 'physician_profiling')
        | selectattr('resource_type', 'in', ['model', 'seed']) | sort(attribute='name') | list) %}
{% endmacro %}


{% macro mart_names() %}
    {% do return(physician_profiling.project_nodes() | selectattr('fqn.1', 'eq', 'marts') | map(attribute='name') | list) %}
{% endmacro %}


{#- False for compile, test, docs, show and the like, which leave every table as it is. -#}
{% macro is_writing() %}
    {% do return(execute and flags.WHICH in ['build', 'run', 'seed', 'retry']) %}
{% endmacro %}


{#- Those of these names whose every ancestor is among them too. An ephemeral model stores nothing, so needs no name. -#}
{% macro with_all_ancestors(names) %}
    {% set nodes = physician_profiling.project_nodes() %}
    {% set missing = nodes | rejectattr('config.materialized', 'eq', 'ephemeral') | rejectattr('name', 'in', names)
        | map(attribute='unique_id') | list %}
    {% set left = nodes | rejectattr('unique_id', 'in', missing) | list %}
    {#- The loop also visits what it appends. -#}
    {% for unique_id in missing %}
        {% for node in left if unique_id in node.depends_on.get('nodes', []) and node.unique_id not in missing %}
            {% do missing.append(node.unique_id) %}
        {% endfor %}
    {% endfor %}
    {% do return(left | rejectattr('unique_id', 'in', missing) | map(attribute='name') | select('in', names) | list) %}
{% endmacro %}


{#- A model's relation, without making the hook depend on it. None when the model is disabled. -#}
{% macro relation_of(name) %}
    {% for node in physician_profiling.project_nodes() if node.name == name %}
        {% do return(api.Relation.create(database=node.database, schema=node.schema, identifier=node.alias, type='table')) %}
    {% endfor %}
    {% do return(none) %}
{% endmacro %}


{% macro relation_exists(relation) %}
    {% do return(adapter.get_relation(relation.database, relation.schema, relation.identifier) is not none) %}
{% endmacro %}
