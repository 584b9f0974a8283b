{#- Stops the run, naming every bad or misspelt variable and what it allows. -#}
{% macro check_variables() %}
    {% if execute %}
        {% set problems = physician_profiling.bad_values() + physician_profiling.bad_names() %}
        {% do problems.extend(physician_profiling.conflicting_periods()) %}
        {% if problems %}
            {% do exceptions.raise_compiler_error('Bad variables:\n- ' ~ problems | join('\n- ')) %}
        {% endif %}
    {% endif %}
{% endmacro %}


{#- A sentence for each value that stops the run. A value that is passed over as the host's causes a warning. -#}
{% macro bad_values() %}
    {% set written = physician_profiling.written_variables() %}
    {% set problems = [] %}
    {% for name, definition in physician_profiling.variables().items() %}
        {% set visible = physician_profiling.visible_value(name) %}
        {% set objection = physician_profiling.objection_to_shared_value(name, visible) %}
        {% if objection %}
            {% set complaint = physician_profiling.value_complaint(name, visible, objection) %}
            {#- On the command line, a name that the host never uses can only be meant for us. -#}
            {% if name in written.command_line and not physician_profiling.host_uses_variable(name) %}
                {% do problems.append(
                    complaint ~ " If it is your project's own variable, list it under vars in dbt_project.yml."
                ) %}
            {% else %}
                {% do log(
                    "WARNING: physician_profiling ignores a variable that seems to be your project's own. " ~ complaint
                    ~ ' Give the package its own value under vars: physician_profiling: in dbt_project.yml.',
                    info=true,
                ) %}
            {% endif %}
        {% endif %}

        {% set given = physician_profiling.given_value(name) %}
        {% set parsed = physician_profiling.parse_value(given, definition) %}
        {% if 'allowed' in parsed %}
            {% do problems.append(physician_profiling.value_complaint(name, given, parsed.allowed)) %}
        {% endif %}
    {% endfor %}
    {% do return(problems) %}
{% endmacro %}


{% macro value_complaint(name, value, allowed) %}
    {% do return(name ~ ' is ' ~ tojson(value | string) ~ '. Allowed: ' ~ allowed ~ '.') %}
{% endmacro %}


{#- A sentence for each unknown name. A host's variables are its own business, unless it puts them under our name. -#}
{% macro bad_names() %}
    {% set known, written = physician_profiling.variables(), physician_profiling.written_variables() %}
    {% set names = written.scoped | list + written.unscoped | list + written.command_line | list %}
    {% set problems = [] %}
    {% for name in names | unique if name not in known and name != 'physician_profiling' %}
        {% if name in written.scoped or not physician_profiling.is_in_host() %}
            {% set known_names = known | sort | join(', ') %}
            {% do problems.append(name ~ ' is not a variable of this project. Known: ' ~ known_names ~ '.') %}
        {% elif physician_profiling.has_method_prefix(name) %}
            {% do log('WARNING: physician_profiling has no variable ' ~ name ~ ', and ignores it.', info=true) %}
        {% endif %}
    {% endfor %}
    {% if 'physician_profiling' in written.command_line %}
        {% do problems.append(
            'dbt ignores variables that --vars nests under physician_profiling. Give them at the top level.'
        ) %}
    {% endif %}
    {% do return(problems) %}
{% endmacro %}


{#- True when the host lists the variable in dbt_project.yml, or a node outside this package reads it. -#}
{% macro host_uses_variable(name) %}
    {% set in_project = physician_profiling.written_variables().unscoped %}
    {% if name in in_project or name in (in_project.get(project_name) or {}) %}
        {% do return(true) %}
    {% endif %}
    {% set other_nodes = graph.nodes.values() | rejectattr('package_name', 'eq', 'physician_profiling') %}
    {% set other_code = other_nodes | map(attribute='raw_code') | join(' ') %}
    {% do return(modules.re.search('var\\(\\s*.' ~ name ~ '\\b', other_code) is not none) %}
{% endmacro %}
