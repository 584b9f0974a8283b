{#- dbt clone makes a view where it cannot clone a table, but gives a Python model's view no SQL, and fails. This fills
    it in. A package's macro is in scope only for its own nodes, so a host's views never come here. -#}
{% macro get_create_view_as_sql(relation, sql) %}
    {% do return(dbt.get_create_view_as_sql(relation, sql or compiled_code)) %}
{% endmacro %}
