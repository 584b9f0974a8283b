{#- True of every line of a claim that reaches into the year before the period, since a claim has the diagnoses of all
    its lines (rule C3). The query must have the columns of int_claims__periods. -#}
{% macro claim_touches_prior_year(line) -%}
    (
        least({{ line }}.service_date, coalesce({{ line }}.claim_start_date, {{ line }}.service_date - 366))
        < year_start
        and greatest({{ line }}.service_date, coalesce({{ line }}.claim_end_date, {{ line }}.service_date + 366))
        >= prior_year_start
    )
{%- endmacro %}
