{#- A partial build must not mix two values of one variable. Stops when a variable differs from the value that
    the database was built with, is given or read now, and the selection leaves out the model that would record it. -#}
{% macro check_selection(selected, reads_input, status) %}
    {% set selected_names = selected | map(attribute='name') | list %}
    {% set selected_code = selected | map(attribute='raw_code') | join(' ') %}
    {% set read_by_models = modules.re.findall('setting\\(.(\\w+).\\)', selected_code) %}
    {% set variables = physician_profiling.variables() %}
    {% set problems = [] %}

    {% for stage in variables.values() | map(attribute='stage') | unique %}
        {% set settings_model = 'int_settings__' ~ stage %}
        {% set relation = physician_profiling.relation_of(settings_model) %}
        {% if settings_model not in selected_names and physician_profiling.relation_exists(relation) %}
            {% for name, built_with in run_query('select name, value from ' ~ relation) if name in variables %}
                {% set now = physician_profiling.variable_text(name) %}
                {% set is_given = physician_profiling.given_value(name) is not none %}
                {% set matters = is_given or name in read_by_models or (reads_input and stage == 'input') %}
                {% if matters and now != built_with %}
                    {% do problems.append(
                        name ~ ' is ' ~ (now or 'unset') ~ ' now, but was ' ~ (built_with or 'unset')
                        ~ ' in the last build. Give it that value, or select ' ~ settings_model ~ '+ too.'
                    ) %}
                {% endif %}
            {% endfor %}
        {% endif %}
    {% endfor %}

    {% if status.is_complete %}
        {% set buildable = physician_profiling.with_all_ancestors(status.current_models + selected_names) %}
        {% if selected_names | reject('in', buildable) | list %}
            {% do problems.append(
                'The selection needs models that a failed run or an earlier release left unbuilt. '
                ~ 'Build once with no selection.'
            ) %}
        {% endif %}
    {% endif %}

    {% if problems %}
        {% do exceptions.raise_compiler_error('This selection would mix two runs:\n- ' ~ problems | join('\n- ')) %}
    {% endif %}
{% endmacro %}


{#- dbt resolves a ref in the host first, so a model there with one of our names would silently replace ours. -#}
{% macro check_references() %}
    {% set own_names = physician_profiling.project_nodes() | map(attribute='name') | list %}
    {% for node in graph.nodes.values() if node.package_name == 'physician_profiling' %}
        {% for parent in node.depends_on.get('nodes', []) %}
            {% set kind, package, name = parent.split('.')[:3] %}
            {% if kind != 'source' and package != 'physician_profiling' and name in own_names %}
                {% do exceptions.raise_compiler_error(
                    package ~ ' and physician_profiling both have a model named ' ~ name ~ '. Rename it, or set'
                    ~ ' require_ref_searches_node_package_before_root: true under flags in dbt_project.yml.'
                ) %}
            {% endif %}
        {% endfor %}
    {% endfor %}
{% endmacro %}
