{#- The value that the user gave this project for a variable, unchecked; none when they gave none. dbt shows a package
    all of its host's variables, so a value that we cannot use, under a name that anyone might choose, is passed over as
    the host's. check_variables says so. -#}
{% macro given_value(name) %}
    {% set visible = physician_profiling.visible_value(name) %}
    {% if visible is none or not physician_profiling.objection_to_shared_value(name, visible) %}
        {% do return(visible) %}
    {% endif %}
    {#- The host's value on the command line hides the one under our name. -#}
    {% set scoped = physician_profiling.written_variables().scoped.get(name) %}
    {% do return(render(scoped) if scoped is string else scoped) %}
{% endmacro %}


{#- The variables as written, by place. Each place overrides those after it. -#}
{% macro written_variables() %}
    {% set in_project = adapter.config.vars.to_dict() %}
    {% do return({
        'command_line': invocation_args_dict.get('vars') or {},
        'scoped': in_project.get('physician_profiling') or {},
        'unscoped': in_project,
    }) %}
{% endmacro %}


{#- The value that dbt shows us. dbt renders its text as Jinja, which two kinds of value are spared. -#}
{% macro visible_value(name) %}
    {% set written = physician_profiling.written_variables() %}
    {% set text = written.command_line.get(name, written.scoped.get(name, written.unscoped.get(name))) %}
    {% if text is string %}
        {#- A host's own variable may hold a ref or a source, on which our models must not come to depend. -#}
        {% set names_a_node = modules.re.search('[{][{].*\\b(ref|source)[(]', text) %}
        {#- Rendering would send a folder named z{{ 1+1 }} to z2. -#}
        {% set is_typed_folder = name == 'input_dir' and name in written.command_line %}
        {% set asks_for_rendering = modules.re.search('[{][{].*(env_var[(]|target[.])', text) %}
        {% if names_a_node or (is_typed_folder and not asks_for_rendering) %}
            {% do return(text) %}
        {% endif %}
    {% endif %}
    {% do return(var(name, none)) %}
{% endmacro %}


{#- What we would allow instead, when the value may be the host's and we cannot use it. Otherwise none. -#}
{% macro objection_to_shared_value(name, value) %}
    {% if value is none or not physician_profiling.is_in_host() or physician_profiling.has_method_prefix(name) %}
        {% do return(none) %}
    {% endif %}
    {% set written = physician_profiling.written_variables() %}
    {% if name in written.scoped and name not in written.command_line %}
        {% do return(none) %}
    {% endif %}
    {% if name == 'input_dir' and not physician_profiling.profile_can_read_files() %}
        {% do return('no value, since the profile does not load the file reader') %}
    {% endif %}
    {% do return(physician_profiling.parse_value(value, physician_profiling.variables()[name]).get('allowed')) %}
{% endmacro %}


{% macro has_method_prefix(name) %}
    {% do return((name | string).startswith(('gem_', 'cad_'))) %}
{% endmacro %}
