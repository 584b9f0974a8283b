{#- Date arithmetic that DuckDB and Spark spell differently. `some_date + 1` works on both, for an int. -#}

{#- Later minus earlier, as an int. -#}
{% macro days_between(earlier, later) -%}
    {{ adapter.dispatch('days_between', 'physician_profiling')(earlier, later) }}
{%- endmacro %}
{% macro default__days_between(earlier, later) -%} cast(({{ later }}) - ({{ earlier }}) as int) {%- endmacro %}
{% macro spark__days_between(earlier, later) -%} datediff({{ later }}, {{ earlier }}) {%- endmacro %}


{% macro plus_months(day, months) -%}
    {{ adapter.dispatch('plus_months', 'physician_profiling')(day, months) }}
{%- endmacro %}
{% macro default__plus_months(day, months) -%}
    cast({{ day }} + to_months(cast({{ months }} as int)) as date)
{%- endmacro %}
{% macro spark__plus_months(day, months) -%} add_months({{ day }}, {{ months }}) {%- endmacro %}
