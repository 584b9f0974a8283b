{#- For a from clause: the input in use as this standard table, with every column present and typed. -#}
{% macro layout_table(table_name) %}
    {% do physician_profiling.setting('input_layout') %}
    {% if table_name not in ['eligibility', 'medical_claim', 'pharmacy_claim'] %}
        {% do return(physician_profiling.input_table(table_name)) %}
    {% endif %}
    {% do return(ref('stg_standard__' ~ table_name)) %}
{% endmacro %}


{% macro input_table(table_name) %}
    {% do return(source('profiling_standard', table_name)) %}
{% endmacro %}
