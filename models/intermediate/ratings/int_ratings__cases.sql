{% set costs = [ref('int_cad__rated_episodes')] if setting('cad_enabled') else [] %}
{% do costs.append(ref('int_gem__rated_costs')) if setting('gem_enabled') %}
{% set columns = {
    'comparison': 'string', 'variant': 'string', 'peer_group': 'string', 'subject_id': 'string', 'person_id': 'string',
    'observed': 'double', 'expected': 'double', 'min_cases': 'int',
} %}

{% for source in costs %}
    select {{ columns | join(', ') }}, cast(null as double) as chance_variance from {{ source }}
    union all
{% endfor %}
{% if setting('gem_enabled') %}
    select {{ columns | join(', ') }}, chance_variance from {{ ref('int_gem__composite_patients') }}
    union all
{% endif %}
{{ select_no_rows(dict(columns, chance_variance='double')) }}
