{% macro profilingspark__load_csv_rows(model, agate_table) %}
    {% do adapter.load_seed(this, agate_table) %}
    {% do return('') %}
{% endmacro %}


{#- dbt-spark writes a Python model as Delta. This writes the session's default format, as SQL models do. -#}
{% macro profilingspark__create_table_as(temporary, relation, compiled_code, language='sql') -%}
{%- if language == 'python' -%}
{%- set file_format = tojson(config.get('file_format')) if config.get('file_format') else 'None' -%}
{{ compiled_code }}

model(dbtObj(spark.table), spark).write.saveAsTable("{{ relation }}", format={{ file_format }}, mode="overwrite")
{%- else -%}
{{ dbt.spark__create_table_as(temporary, relation, compiled_code, language) }}
{%- endif -%}
{%- endmacro %}
