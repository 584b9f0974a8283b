{#- Exclusion reasons in order of precedence. Each is also a flag column of gem_beneficiaries. -#}
{% macro gem_exclusions() %}
    {% do return([
        'no_enrollment_record', 'late_entitlement', 'partial_part_a_b', 'managed_care',
        'secondary_payer', 'outside_us', 'hospice', 'died',
    ]) %}
{% endmacro %}
