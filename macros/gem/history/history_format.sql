{#- Rule P2. The history is the one thing that no build can make again, so its tables are spelled out here and follow no
    model. To change them, raise the version and migrate the earlier tables in check_history. -#}
{% macro history_format_version() %}
    {% do return(1) %}
{% endmacro %}


{#- Each stored table, with the model that has a build's own rows and the columns that are kept of it. Every row also
    has the entry_number of its build. `entries` comes last: the other rows count only once their entry is there. -#}
{% macro history_tables() %}
    {% do return({
        'scorecards': {'model': 'int_gem__period_scorecards', 'columns': {
            'level': 'string', 'subject_id': 'string', 'group_count': 'bigint', 'group_size': 'bigint',
            'patients': 'bigint', 'quality_patients': 'bigint', 'quality_composite': 'double',
            'quality_peer_composite': 'double', 'quality_shrunken_composite': 'double', 'quality_ci_low': 'double',
            'quality_ci_high': 'double', 'quality_reliability': 'double', 'quality_gap': 'double',
            'quality_gap_low': 'double', 'quality_gap_high': 'double', 'quality_verdict': 'string',
            'quality_conclusion': 'string', 'cost_specialty': 'string', 'cost_patients': 'bigint',
            'cost_per_patient': 'double', 'cost_observed_to_expected': 'double', 'cost_peer_ratio': 'double',
            'cost_shrunken_ratio': 'double', 'cost_ci_low': 'double', 'cost_ci_high': 'double',
            'cost_reliability': 'double', 'cost_gap': 'double', 'cost_gap_low': 'double', 'cost_gap_high': 'double',
            'cost_verdict': 'string', 'cost_conclusion': 'string', 'primary_care_patients': 'bigint',
            'primary_care_cost_per_patient': 'double', 'primary_care_expected_per_patient': 'double',
            'primary_care_peer_ratio': 'double', 'primary_care_gap': 'double', 'primary_care_gap_low': 'double',
            'primary_care_gap_high': 'double', 'primary_care_conclusion': 'string', 'member_months': 'bigint',
            'medical_paid': 'decimal(18, 2)', 'pharmacy_paid': 'decimal(18, 2)', 'paid_per_member_month': 'double',
        }},
        'rates': {'model': 'int_gem__period_rates', 'columns': {
            'level': 'string', 'subject_id': 'string', 'measure_id': 'int', 'denominator': 'bigint',
            'numerator': 'bigint', 'rate': 'double', 'rate_ci_low': 'double', 'rate_ci_high': 'double',
            'peer_rate': 'double', 'gap': 'double', 'gap_low': 'double', 'gap_high': 'double', 'conclusion': 'string',
        }},
        'patients': {'model': 'int_gem__period_patients', 'columns': {
            'person_id': 'string', 'tin': 'string', 'observed_cost': 'double', 'observed_inpatient_facility': 'double',
            'observed_outpatient_facility': 'double', 'observed_evaluation_management': 'double',
            'observed_procedures': 'double', 'observed_imaging': 'double', 'observed_tests': 'double',
            'observed_dme': 'double', 'observed_other_drugs_services': 'double', 'observed_other': 'double',
            'observed_unclassified': 'double',
        }},
        'entries': {'model': 'int_gem__period_entry', 'columns': {
            'format_version': 'int', 'period_end': 'date', 'settings': 'string', 'is_sample': 'boolean',
            'project_version': 'string', 'runout_months': 'int', 'prior_year_share': 'double',
        }},
    }) %}
{% endmacro %}


{% macro history_relation(table_name) %}
    {% for node in graph.sources.values() if node.source_name == 'profiling_history' and node.name == table_name %}
        {% do return(api.Relation.create(node.database, node.schema, node.identifier, type='table')) %}
    {% endfor %}
    {% do return(none) %}
{% endmacro %}


{#- A query: a stored table, which has no rows before the first build has made it. -#}
{% macro stored_history(table_name) %}
    {% set stored = source('profiling_history', table_name) %}
    {% set types = dict(physician_profiling.history_tables()[table_name].columns, entry_number='int') %}
    {% if execute and physician_profiling.relation_exists(stored) %}
        {% do return('select ' ~ types | join(', ') ~ ' from ' ~ stored) %}
    {% endif %}
    {% do return(physician_profiling.select_no_rows(types)) %}
{% endmacro %}


{#- A query: one table's rows for every period in int_gem__history_entries, with the columns of their entry. The current
    period's come from `current`, since they are stored only once the build has succeeded. -#}
{% macro with_history(table_name, current, stored) -%}
    {%- set columns = physician_profiling.history_tables()[table_name].columns | join(', ') -%}
    select {{ columns }}, entries.*
    from {{ stored }} as stored
    inner join {{ ref('int_gem__history_entries') }} as entries on stored.entry_number = entries.entry_number
    union all
    select {{ columns }}, entries.*
    from {{ current }}
    cross join {{ ref('int_gem__history_entries') }} as entries
    where entries.entry_number is null
{%- endmacro %}


{% macro project_version() %}
    {% do return(adapter.config.load_dependencies()['physician_profiling'].version if execute) %}
{% endmacro %}
