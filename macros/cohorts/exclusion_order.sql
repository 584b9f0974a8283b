{#- Exclusion reasons in order of precedence. Each is also a flag column of its mart. -#}

{% macro gem_exclusions() %}
    {% do return([
        'no_enrollment_record', 'late_entitlement', 'partial_part_a_b', 'managed_care',
        'secondary_payer', 'outside_us', 'hospice', 'died',
    ]) %}
{% endmacro %}


{% macro cad_exclusions() %}
    {% do return([
        'one_day_stay', 'age', 'enrollment_gap', 'prior_ami', 'prior_revascularization', 'active_cancer',
        'esrd', 'organ_transplant', 'hiv', 'pregnancy', 'vasculitis', 'zero_cost',
    ]) %}
{% endmacro %}
