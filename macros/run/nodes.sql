{#- This project's part of the dbt graph, for the run hooks. -#}

{% macro project_nodes() %}
    {% do return(graph.nodes.values() | selectattr('package_name', 'eq', 'physician_profiling')
        | selectattr('resource_type', 'in', ['model', 'seed']) | sort(attribute='name') | list) %}
{% endmacro %}


{% macro mart_nodes() %}
    {% do return(physician_profiling.project_nodes() | selectattr('fqn.1', 'eq', 'marts') | list) %}
{% endmacro %}


{#- False for compile, test, docs, show and the like, which leave every table as it is. -#}
{% macro is_writing() %}
    {% do return(execute and flags.WHICH in ['build', 'run', 'seed', 'retry']) %}
{% endmacro %}


{% macro with_descendants(nodes) %}
    {% set found = nodes | map(attribute='unique_id') | list %}
    {% set candidates = physician_profiling.project_nodes() %}
    {#- The loop also visits what it appends. -#}
    {% for unique_id in found %}
        {% for node in candidates if unique_id in node.depends_on.get('nodes', []) and node.unique_id not in found %}
            {% do found.append(node.unique_id) %}
        {% endfor %}
    {% endfor %}
    {% do return(candidates | selectattr('unique_id', 'in', found) | list) %}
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
