{#- GEM's lines in the digest that ends a complete run. -#}
{% macro gem_digest() %}
    {% set period = physician_profiling.resolved_period('gem_period_end') %}
    {% set people = physician_profiling.funnel_counts('gem_funnel', physician_profiling.gem_exclusions()) %}
    {% set rules = ', by the current rules' if physician_profiling.variable_value('gem_rules') == 'current' else '' %}
    {% set title = 'Medical groups (GEM), ' ~ physician_profiling.period_title(period) ~ rules %}
    {% set summary = '{}: {:,} beneficiaries, {:,} eligible, {:,} attributed to a group.'.format(
        title, people.first, people.included, people.last
    ) %}

    {% set query %}
        select measure_id, has_enough_history
        from {{ physician_profiling.relation_of('gem_measure_rates') }}
        where rate is not null
        order by measure_id
    {% endset %}
    {% set rates = run_query(query).rows %}
    {% set quality = 'Quality: {} measures have a rate.'.format(rates | length) %}
    {% set short_of_history = rates | rejectattr('has_enough_history') | map(attribute='measure_id') | list %}
    {% if short_of_history %}
        {% set quality = '{} The claims cover too few months to compare groups on {} {}.'.format(
            quality, 'measure' if short_of_history | length == 1 else 'measures', short_of_history | join(', ')
        ) %}
    {% endif %}

    {% set query %}
        select message from {{ physician_profiling.relation_of('input_quality') }}
        where check_name = 'gem_missed_by_published_rules'
    {% endset %}
    {% set missed = run_query(query).rows | map(attribute='message') | list %}
    {% do return({'summary': summary, 'details': missed + ([quality] if rates else [])}) %}
{% endmacro %}


{#- "2025" for a calendar year, and otherwise "12 months to 2025-09-30". -#}
{% macro period_title(period_end) %}
    {% if not physician_profiling.is_iso_date(period_end) %}
        {% do return(period_end) %}
    {% endif %}
    {% do return(period_end[:4] if period_end.endswith('-12-31') else '12 months to ' ~ period_end) %}
{% endmacro %}
