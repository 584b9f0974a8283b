{#- Rule U4. Unless this is true, the columns that only the risk score uses are not read, so that their faults stop
    nothing. Each source lists them under risk_columns. -#}
{% macro reads_risk_columns() %}
    {% set value = physician_profiling.variable_value %}
    {% do return(value('gem_rules') == 'current' and value('gem_enabled')) %}
{% endmacro %}
