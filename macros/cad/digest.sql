{#- CAD's line in the digest that ends a complete run. -#}
{% macro cad_digest() %}
    {% set start = physician_profiling.resolved_period('cad_identification_start') %}
    {% set people = physician_profiling.funnel_counts('cad_funnel', physician_profiling.cad_exclusions()) %}
    {% set title = 'Coronary artery disease (CAD), from ' ~ start %}
    {% set summary = '{}: {:,} {} with a revascularization, {:,} {}, {:,} attributed to a provider.'.format(
        title, people.first, 'person' if people.first == 1 else 'people',
        people.included, 'episode' if people.included == 1 else 'episodes', people.last
    ) %}
    {% do return({'summary': summary, 'details': []}) %}
{% endmacro %}
