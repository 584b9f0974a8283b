{#- A variable's checked value, for use in a model. It makes the model depend on the variable's
    settings model, so that `--select int_settings__risk+` rebuilds all that a risk variable can change. -#}
{% macro setting(name) %}
    {% if not execute %}
        {% do ref('int_settings__' ~ physician_profiling.variables()[name].stage) %}
    {% endif %}
    {% do return(physician_profiling.variable_value(name)) %}
{% endmacro %}


{#- The same value with no dependency, for hooks. A bad value reads as the default: check_variables has
    stopped the run before any model could use it, and has named every bad value at once. -#}
{% macro variable_value(name) %}
    {% set definition = physician_profiling.variables()[name] %}
    {% if 'follows' in definition %}
        {% set leading_value = physician_profiling.variable_value(definition.follows) %}
        {% if leading_value != physician_profiling.variables()[definition.follows].default %}
            {% do return(leading_value) %}
        {% endif %}
    {% endif %}
    {% set parsed = physician_profiling.parse_value(physician_profiling.given_value(name), definition) %}
    {% do return(parsed.get('value', definition.default)) %}
{% endmacro %}


{#- The value as run_parameters shows it. -#}
{% macro variable_text(name) %}
    {% set value = physician_profiling.variable_value(name) %}
    {% do return(none if value is none else value | lower if value is boolean else value | string) %}
{% endmacro %}


{#- The variables of one stage as rows of (name, value). -#}
{% macro settings_table(stage) %}
    {%- for name, definition in physician_profiling.variables().items() if definition.stage == stage %}
        {#- So that a change of the leading variable rebuilds this stage too. -#}
        {%- do physician_profiling.setting(definition.follows) if 'follows' in definition %}
select
    '{{ name }}' as name,
    {{ physician_profiling.text_literal(physician_profiling.variable_text(name)) }} as value
{{ 'union all' if not loop.last }}
    {%- endfor %}
{% endmacro %}
