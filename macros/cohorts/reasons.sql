{#- The name of the first flag that holds, else null. -#}
{% macro first_true(flags) -%}
    case
        {%- for flag in flags %}
        when {{ flag }} then '{{ flag }}'
        {%- endfor %}
    end
{%- endmacro %}


{#- The name of the first column that is not null, else null. -#}
{% macro first_present(columns) -%}
    case
        {%- for column in columns %}
        when {{ column }} is not null then '{{ column }}'
        {%- endfor %}
    end
{%- endmacro %}
