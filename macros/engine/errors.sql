{#- A boolean expression that fails the query with this message when it is evaluated. -#}
{% macro fail_with(message) -%}
    {{ adapter.dispatch('fail_with', 'physician_profiling')(message) }}
{%- endmacro %}
{% macro default__fail_with(message) -%} cast(error({{ message }}) as boolean) {%- endmacro %}
{% macro spark__fail_with(message) -%} cast(raise_error({{ message }}) as boolean) {%- endmacro %}
