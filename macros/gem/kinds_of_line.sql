{#- Rule U1: what the current rules take for a visit. `line` is the alias of a row of int_claims__medical_lines. -#}

{#- A rural health clinic's or a federally qualified health center's line. -#}
{% macro is_clinic_line(line) -%}
    ({{ line }}.claim_type = 'institutional' and coalesce(left({{ line }}.bill_type_code, 2) in ('71', '77'), false))
{%- endmacro %}


{#- The group of a clinic's line. CMS's facility claims carry no TIN. -#}
{% macro clinic_id(line) -%}
    coalesce({{ line }}.tin, {{ line }}.facility_id)
{%- endmacro %}


{#- A critical access hospital may bill its clinicians' fees on its own claim, under these revenue codes. -#}
{% macro is_hospital_clinician_line(line) -%}
    (
        {{ line }}.claim_type = 'institutional'
        and coalesce(
            left({{ line }}.bill_type_code, 2) = '85' and left({{ line }}.revenue_code, 3) in ('096', '097', '098'),
            false
        )
    )
{%- endmacro %}


{#- An aggregate over rows of int_gem__visits. GEM counts lines, and rule U1 counts days. -#}
{% macro count_of_visits(rules) -%}
    {{ 'count(distinct service_date)' if rules == 'current' else 'count(*)' }}
{%- endmacro %}
