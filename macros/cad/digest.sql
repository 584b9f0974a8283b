{#- CAD's line in the digest that ends a complete run. -#}
{% macro cad_digest() %}
    {% set start = physician_profiling.resolved_period('cad_identification_start') %}
    {% set people = physician_profiling.funnel_counts('cad_funnel', physician_profiling.cad_exclusions()) %}
    {% set title = 'Coronary artery disease (CAD), from ' ~ start %}
    {% set summary = '{}: {:,} people with a revascularization, {:,} episodes, {:,} attributed to a provider.'.format(
        title, people.first, people.included, people.last
    ) %}
    {% do return({'summary': summary, 'details': []}) %}
{% endmacro %}
