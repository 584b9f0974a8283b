{% set costs = [ref('int_cad__rated_episodes')] if setting('cad_enabled') else [] %}
{% do costs.append(ref('int_gem__rated_costs')) if setting('gem_enabled') %}
{% set columns = {
    'comparison': 'string', 'variant': 'string', 'peer_group': 'string', 'subject_id': 'string', 'person_id': 'string',
    'observed': 'double', 'expected': 'double', 'min_cases': 'int',
} %}

with costs as (
    {% for source in costs %}
        select {{ columns | join(', ') }} from {{ source }}
        union all
    {% endfor %}
    {{ select_no_rows(columns) }}
),

-- Rule P5: an organization has its groups' episodes and their primary care patients, each person once.
pooled_costs as (
    select distinct
        costs.comparison, costs.variant, costs.peer_group, organizations.organization, costs.person_id, costs.observed,
        costs.expected, costs.min_cases
    from costs
    inner join {{ ref('stg_profiling__organizations') }} as organizations on costs.subject_id = organizations.tin
    where
        organizations.organization is not null
        and (
            (costs.comparison = 'cad_group' and costs.variant = 'all')
            or (costs.comparison = 'gem_cost' and costs.peer_group = 'primary_care')
        )
)

select *, cast(null as double) as chance_variance, false as is_pooled from costs
union all
select *, cast(null as double) as chance_variance, true as is_pooled from pooled_costs
{% if setting('gem_enabled') %}
    union all
    select {{ columns | join(', ') }}, chance_variance, level = 'organization' as is_pooled
    from {{ ref('int_gem__composite_patients') }}
{% endif %}
