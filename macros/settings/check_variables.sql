{#- Stops the run, naming every bad or misspelt variable and what it allows. -#}
{% macro check_variables() %}
    {% set known = physician_profiling.variables() %}
    {% set problems = [] %}
    {% for name, definition in known.items() %}
        {% set parsed = physician_profiling.parse_variable(name, definition) %}
        {% if 'allowed' in parsed %}
            {% do problems.append(name ~ ' is ' ~ tojson(physician_profiling.given_value(name) | string) ~ '. Allowed: ' ~ parsed.allowed ~ '.') %}
        {% endif %}
    {% endfor %}
    {#- Another project's variables are its own business, but for those that it puts under our name. -#}
    {% set in_project, on_command_line = adapter.config.vars.to_dict(), invocation_args_dict.get('vars', {}) %}
    {% set ours = (in_project.get('physician_profiling') or {}) | list %}
    {% set unscoped = (in_project | list + on_command_line | list) | reject('eq', 'physician_profiling') | list %}
    {% for name in (ours + unscoped) | unique if name not in known %}
        {% if name in ours or project_name == 'physician_profiling' %}
            {% do problems.append(name ~ ' is not a variable of this project. Known: ' ~ known | sort | join(', ') ~ '.') %}
        {% elif (name | string).startswith(('gem_', 'cad_')) %}
            {% do log('WARNING: physician_profiling has no variable ' ~ name ~ ', and ignores it.', info=true) %}
        {% endif %}
    {% endfor %}
    {% if 'physician_profiling' in on_command_line %}
        {% do problems.append('dbt ignores variables that --vars nests under physician_profiling. Give them at the top level.') %}
    {% endif %}
    {% if problems %}
        {% do exceptions.raise_compiler_error('Bad variables:\n- ' ~ problems | join('\n- ')) %}
    {% endif %}
{% endmacro %}


{#- dbt renders a variable's text as Jinja, which would send a folder named z{{ 1+1 }} to z2. So input_dir from the command
    line is taken as typed, unless it asks for an environment variable or the target. -#}
{% macro given_value(name) %}
    {% set typed = (invocation_args_dict.get('vars') or {}).get(name) if name == 'input_dir' else none %}
    {% if typed is string and not modules.re.search('[{][{].*(env_var[(]|target[.])', typed) %}
        {% do return(typed) %}
    {% endif %}
    {% do return(var(name, none)) %}
{% endmacro %}


{#- {'value': the typed value} or, for a bad one, {'allowed': what would do}. -#}
{% macro parse_variable(name, definition) %}
    {% set given = physician_profiling.given_value(name) %}
    {% set text = given | string | trim %}
    {% set matches = modules.re.fullmatch %}

    {% if given is none %}
        {% do return({'value': definition.default}) %}
    {% elif 'choices' in definition %}
        {% do return({'value': text} if text in definition.choices else {'allowed': definition.choices | join(', ')}) %}
    {% elif 'range' in definition %}
        {% set low, high = definition.range %}
        {% set is_valid = matches('[0-9]+', text) and low <= text | int <= high %}
        {% do return({'value': text | int} if is_valid else {'allowed': 'a whole number from ' ~ low ~ ' to ' ~ high}) %}
    {% elif definition.kind == 'flag' %}
        {% do return({'value': text | lower == 'true'} if text | lower in ['true', 'false'] else {'allowed': 'true, false'}) %}
    {% elif definition.kind == 'date' %}
        {% set parts = matches('((?:19|20|21)[0-9]{2})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])', text) %}
        {% set is_valid = parts and text == (
            modules.datetime.date(parts[1] | int, parts[2] | int, 1) + modules.datetime.timedelta(parts[3] | int - 1)
        ) | string %}
        {% do return({'value': text} if is_valid else {'allowed': 'a date written YYYY-MM-DD'}) %}
    {% elif definition.kind == 'quantiles' %}
        {% set parts = matches('[\\[(]? *([0-9]*\\.?[0-9]+) *, *([0-9]*\\.?[0-9]+) *[\\])]?', text) %}
        {% set is_valid = parts and 0 <= parts[1] | float < parts[2] | float <= 1 %}
        {% do return(
            {'value': [parts[1] | float, parts[2] | float]} if is_valid
            else {'allowed': 'two rising fractions from 0 to 1, such as [0.02, 0.98]'}
        ) %}
    {% else %}
        {% do return({'value': given | string} if text else {'allowed': 'text that is not empty'}) %}
    {% endif %}
{% endmacro %}
