{#- Exclusion reasons in order of precedence. Each is also a flag column of cad_candidates. -#}
{% macro cad_exclusions() %}
    {% do return([
        'one_day_stay', 'age', 'enrollment_gap', 'prior_ami', 'prior_revascularization', 'active_cancer',
        'esrd', 'organ_transplant', 'hiv', 'pregnancy', 'vasculitis', 'zero_cost',
    ]) %}
{% endmacro %}
