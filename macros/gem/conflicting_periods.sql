{#- A sentence for check_variables when the two ways to name the period disagree. -#}
{% macro conflicting_periods() %}
    {% set period_end = physician_profiling.variable_value('gem_period_end') %}
    {% set year = physician_profiling.variable_value('gem_measurement_year') %}
    {% if period_end and year and period_end != year ~ '-12-31' %}
        {% do return([
            'gem_period_end is ' ~ period_end ~ ', but gem_measurement_year is ' ~ year ~ '. Give only one of them, or'
            ~ ' set gem_period_end to ' ~ year ~ '-12-31.'
        ]) %}
    {% endif %}
    {% do return([]) %}
{% endmacro %}
