{#- GEM's lines in the digest that ends a complete run. -#}
{% macro gem_digest() %}
    {% set year = physician_profiling.resolved_period('gem_measurement_year') %}
    {% set people = physician_profiling.funnel_counts('gem_funnel', physician_profiling.gem_exclusions()) %}
    {% set summary = 'GEM, {}: {:,} beneficiaries, {:,} eligible, {:,} attributed to a group.'.format(
        year, people.first, people.included, people.last
    ) %}

    {% set query %}
        select measure_id, has_enough_history
        from {{ physician_profiling.relation_of('gem_measure_rates') }}
        where rate is not null
        order by measure_id
    {% endset %}
    {% set rates = run_query(query).rows %}
    {% set quality = 'Quality: {} measures have a rate.'.format(rates | length) %}
    {% set short_of_history = rates | rejectattr('has_enough_history') | map(attribute='measure_id') | join(', ') %}
    {% if short_of_history %}
        {% set quality = quality ~ ' The claims cover too few months for a verdict on measure ' %}
        {% set quality = quality ~ short_of_history ~ '.' %}
    {% endif %}
    {% do return({'summary': summary, 'details': [quality] if rates else []}) %}
{% endmacro %}
