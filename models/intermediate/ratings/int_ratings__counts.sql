with cases as (
    {% if setting('gem_enabled') %}
        select
            {{ comparison_at_level('gem_measure') }} as comparison,
            concat_ws(' ', nullif(peer_group, 'all'), cast(measure_id as string)) as peer_group,
            subject_id,
            level = 'organization' as is_pooled,
            person_id,
            classes as stratum,
            is_met,
            {{ setting('gem_min_patients') }} as min_cases
        from {{ ref('int_gem__rated_results') }}
        union all
    {% endif %}
    {{ select_no_rows({
        'comparison': 'string', 'peer_group': 'string', 'subject_id': 'string', 'is_pooled': 'boolean',
        'person_id': 'string', 'stratum': 'string', 'is_met': 'boolean', 'min_cases': 'int',
    }) }}
),

arranged as (
    {{ with_peers_of_pools('cases', ['comparison', 'peer_group'], ['stratum', 'is_met', 'min_cases']) }}
)

select
    comparison,
    peer_group,
    pool,
    is_pooled,
    subject_id,
    stratum,
    count(*) filter (where is_met) as numerator,
    count(*) as denominator,
    max(min_cases) as min_cases
from arranged
group by comparison, peer_group, pool, is_pooled, subject_id, stratum
