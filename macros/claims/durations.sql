{#- How many days two date ranges share, ends included; zero or less when none. -#}
{% macro days_shared(start_a, end_a, start_b, end_b) -%}
    {{ days_between('greatest(' ~ start_a ~ ', ' ~ start_b ~ ')', 'least(' ~ end_a ~ ', ' ~ end_b ~ ')') }} + 1
{%- endmacro %}


{#- Rule C7: whole years by birthday. Someone born on 29 February turns a year older on 1 March in other years. -#}
{% macro age_in_years(birth_date, on_date) -%}
    {%- set is_before_birthday -%}
        100 * month({{ on_date }}) + day({{ on_date }}) < 100 * month({{ birth_date }}) + day({{ birth_date }})
    {%- endset -%}
    cast(year({{ on_date }}) - year({{ birth_date }}) - case when {{ is_before_birthday }} then 1 else 0 end as int)
{%- endmacro %}
