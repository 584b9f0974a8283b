{#- Every variable: its stage, its default and what it allows. docs/reference/variables.md says what each means.
    The stage names the int_settings__* model that records the value and that its users depend on.
    A variable that `follows` another takes that one's value whenever that one is not at its default. -#}
{% macro variables() %}
    {% set variables = {
        'input_dir': {'stage': 'input', 'default': none, 'kind': 'text'},
        'input_layout': {'stage': 'input', 'default': 'auto', 'choices': [
            'auto', 'standard', 'desynpuf', 'rif', 'cclf']},
        'input_date_order': {'stage': 'input', 'default': 'auto', 'choices': ['auto', 'month_first', 'day_first']},
        'input_decimal_mark': {'stage': 'input', 'default': 'auto', 'choices': ['auto', 'point', 'comma']},
        'input_encoding': {'stage': 'input', 'default': 'auto', 'kind': 'text'},
        'cost_basis': {'stage': 'input', 'default': 'paid', 'choices': ['paid', 'allowed']},
        'institutional_amounts': {'stage': 'input', 'default': 'auto', 'choices': [
            'auto', 'per_line', 'per_claim', 'first_line']},
        'denied_lines': {'stage': 'input', 'default': 'drop', 'choices': ['drop', 'count']},
        'claim_versions': {'stage': 'input', 'default': 'resolve', 'choices': ['resolve', 'final']},
        'gem_attribution': {'stage': 'input', 'default': 'claims', 'choices': ['claims', 'supplied']},
        'gem_rules': {'stage': 'input', 'default': 'published', 'choices': ['published', 'current']},

        'gem_enabled': {'stage': 'periods', 'default': true, 'kind': 'flag'},
        'cad_enabled': {'stage': 'periods', 'default': true, 'kind': 'flag'},
        'gem_measurement_year': {'stage': 'periods', 'default': none, 'range': [1900, 2200]},
        'gem_period_end': {'stage': 'periods', 'default': none, 'kind': 'period_end'},
        'gem_runout_months': {'stage': 'periods', 'default': 3, 'range': [0, 24]},
        'gem_years_back': {'stage': 'periods', 'default': 0, 'range': [0, 50]},
        'cad_identification_start': {'stage': 'periods', 'default': none, 'kind': 'date'},
        'cad_identification_months': {'stage': 'periods', 'default': 12, 'range': [1, 60]},
        'managed_care': {'stage': 'periods', 'default': 'exclude', 'choices': ['exclude', 'include']},

        'gem_quality_enabled': {'stage': 'gem', 'default': true, 'kind': 'flag'},
        'gem_cost_enabled': {'stage': 'gem', 'default': true, 'kind': 'flag'},
        'gem_min_patients': {'stage': 'gem', 'default': 10, 'range': [1, 1000000]},
        'gem_payers': {'stage': 'gem', 'default': 'medicare', 'choices': ['medicare', 'all']},
        'gem_specialty_list': {'stage': 'gem', 'default': 'published', 'choices': ['published', 'current'],
            'follows': 'gem_rules'},
        'gem_tiebreak_seed': {'stage': 'gem', 'default': 0, 'range': [0, 2147483647]},

        'cad_trigger_codes': {'stage': 'cohort', 'default': 'published', 'choices': ['published', 'complete']},
        'cad_min_trigger_stay_nights': {'stage': 'cohort', 'default': 2, 'range': [0, 365]},
        'cad_max_gaps': {'stage': 'cohort', 'default': 1, 'range': [0, 365]},
        'cad_max_gap_days': {'stage': 'cohort', 'default': 45, 'range': [0, 365]},

        'cad_inpatient_diagnosis_position': {'stage': 'pricing', 'default': 'principal', 'choices': [
            'principal', 'any']},
        'cad_drug_list': {'stage': 'pricing', 'default': 'published', 'choices': ['published', 'extended']},
        'cad_line_prices': {'stage': 'pricing', 'default': 'shared', 'choices': ['shared', 'by_setting']},
        'cad_price_reference_year': {'stage': 'pricing', 'default': none, 'range': [1900, 2200]},
        'cad_cpi_series': {'stage': 'pricing', 'default': 'all_items', 'choices': ['all_items', 'medical_care']},

        'cad_winsorize': {'stage': 'risk', 'default': [0.02, 0.98], 'kind': 'quantiles'},
        'cad_risk_model': {'stage': 'risk', 'default': 'published', 'choices': [
            'published', 'refit', '1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12']},
        'cad_refit_seed': {'stage': 'risk', 'default': 0, 'range': [0, 2147483647]},

        'cad_single_attribution_percent': {'stage': 'attribution', 'default': 70, 'range': [51, 100]},
        'cad_multiple_attribution_percent': {'stage': 'attribution', 'default': 30, 'range': [1, 100]},
        'cad_min_episodes': {'stage': 'attribution', 'default': 10, 'range': [1, 1000000]},
    } %}
    {% for name in physician_profiling.table_names() %}
        {% do variables.update({name ~ '_table': {'stage': 'input', 'default': none, 'kind': 'table'}}) %}
    {% endfor %}
    {% do return(variables) %}
{% endmacro %}


{#- The tables of models/staging/standard/_sources.yml, which dbt cannot read while it parses. -#}
{% macro table_names() %}
    {% do return([
        'eligibility', 'medical_claim', 'pharmacy_claim', 'provider', 'person_crosswalk', 'drug', 'drg_price',
        'adsc_price', 'adsc_map', 'major_surgery', 'measure_result', 'medical_group', 'attribution',
    ]) %}
{% endmacro %}
