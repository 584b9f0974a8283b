{#- Rule P1. The rules name days of a calendar year, such as 30 April. These move them to any twelve months, by counting
    from the column year_start. Month 1 is the period's first, whichever month of the calendar that is. -#}

{% macro period_month_start(month, years_before=0) -%}
    {{ plus_months('year_start', (month - 1) ~ ' - 12 * (' ~ years_before ~ ')') }}
{%- endmacro %}


{% macro period_month_end(month, years_before=0) -%}
    ({{ period_month_start(month + 1, years_before) }} - 1)
{%- endmacro %}


{#- 0 for a day in the period, 1 in the twelve months before it, and so on; -1 in the twelve after it. -#}
{% macro years_before_period(day) -%}
    cast({{ whole_quotient(month_index('year_start') ~ ' + 23 - ' ~ month_index(day), 12) }} - 1 as int)
{%- endmacro %}


{#- Months are numbered so that successive ones differ by 1. -#}
{% macro month_index(day) -%}
    (12 * year({{ day }}) + month({{ day }}) - 1)
{%- endmacro %}


{% macro first_day_of_month(index) -%}
    {{ plus_months("date '2000-01-01'", index ~ ' - 12 * 2000') }}
{%- endmacro %}


{% macro month_name(index) -%}
    cast({{ whole_quotient(index, 12) }} as string) || '-' || lpad(cast({{ index }} % 12 + 1 as string), 2, '0')
{%- endmacro %}
