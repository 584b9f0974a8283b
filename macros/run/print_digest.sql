{#- What the build read and found, and its warnings. -#}
{% macro print_digest() %}
    {% set relation_of = physician_profiling.relation_of %}
    {% set lines = [''] %}

    {% for table_name, read, used in run_query(
        "select table_name, sum(case when check_name = 'rows_read' then row_count end),"
        ~ " sum(case when check_name = 'rows_used' then row_count end) from " ~ relation_of('input_quality')
        ~ " where table_name in ('eligibility', 'medical_claim', 'pharmacy_claim') and check_name in ('rows_read', 'rows_used')"
        ~ ' group by table_name order by table_name'
    ) %}
        {% do lines.append('{}: {:,} rows read, {:,} used.'.format(table_name, read | int, used | int)) %}
    {% endfor %}

    {% for method, period_name, first_step, last_exclusion, wording in [
        ('gem', 'gem_measurement_year', 'beneficiaries', physician_profiling.gem_exclusions()[-1], 'GEM, {}: {:,} beneficiaries, {:,} eligible, {:,} attributed to a group.'),
        ('cad', 'cad_identification_start', 'candidates', physician_profiling.cad_exclusions()[-1], 'CAD, from {}: {:,} candidates, {:,} episodes, {:,} attributed to a provider.'),
    ] %}
        {% if physician_profiling.variable_value(method ~ '_enabled') %}
            {% set funnel = run_query('select step, people_remaining from ' ~ relation_of(method ~ '_funnel') ~ ' order by step_number') %}
            {% set remaining = dict(zip(funnel.columns[0].values(), funnel.columns[1].values())) %}
            {% set period = run_query('select value from ' ~ relation_of('run_parameters') ~ " where name = '" ~ period_name ~ "'").rows[0][0] %}
            {% do lines.append(wording.format(
                period or 'no date', remaining[first_step] | int, remaining[last_exclusion] | int, funnel.rows[-1][1] | int
            )) %}
        {% else %}
            {% do lines.append(method | upper ~ ' is off. Any ' ~ method ~ '_* rows in the database are from an earlier run.') %}
        {% endif %}
    {% endfor %}

    {% if physician_profiling.variable_value('gem_enabled') %}
        {% set rates = run_query(
            'select measure_id, has_enough_history from ' ~ relation_of('gem_measure_rates') ~ ' where rate is not null order by 1'
        ).rows %}
        {% set short = rates | rejectattr('has_enough_history') | map(attribute='measure_id') | list %}
        {% do lines.append('Quality: {} measures have a rate.'.format(rates | length) ~ (
            ' The claims cover too few months for a verdict on measure ' ~ short | join(', ') ~ '.' if short else ''
        )) if rates %}
    {% endif %}

    {% for row in run_query('select * from ' ~ relation_of('rating_coverage') ~ ' order by level desc') %}
        {% set outcomes = ' Against peers, {:,} higher, {:,} lower and {:,} no different; we cannot tell for {:,}.'.format(
            row.subjects_higher | int, row.subjects_lower | int, row.subjects_no_different | int, row.subjects_cannot_tell | int
        ) %}
        {% do lines.append('Compared on {}: {:,} of {:,}, covering {:.0%} of the {}.'.format(
            row.title, row.subjects_rated | int, row.subjects | int, row.share_rated, row.case_name
        ) ~ (outcomes if row.subjects_rated else '')) %}
    {% endfor %}

    {% set warnings = run_query(
        'select check_name, table_name, source_file, message from ' ~ relation_of('input_quality')
        ~ " where severity = 'warning' order by check_name, table_name, source_file, message"
    ) %}
    {% for check_name, rows in warnings.rows | groupby('check_name') %}
        {% for row in rows[:3] %}
            {% do lines.append('WARNING ' ~ check_name ~ ' (' ~ (row.source_file or row.table_name) ~ '): ' ~ row.message) %}
        {% endfor %}
        {% do lines.append('  and ' ~ (rows | length - 3) ~ ' more of this kind.') if rows | length > 3 %}
    {% endfor %}
    {% do lines.append(('' if warnings.rows else 'No warnings. ') ~ 'The full account is in input_quality.') %}
    {% do log(lines | join('\n  '), info=true) %}
{% endmacro %}
