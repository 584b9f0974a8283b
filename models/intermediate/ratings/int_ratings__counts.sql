{% if setting('gem_enabled') %}
    select
        'gem_measure' as comparison,
        cast(measure_id as string) as peer_group,
        tin as subject_id,
        classes as stratum,
        count(*) filter (where is_met) as numerator,
        count(*) as denominator,
        {{ setting('gem_min_patients') }} as min_cases
    from {{ ref('int_gem__rated_results') }}
    group by measure_id, tin, classes
    union all
{% endif %}
{{ select_no_rows({
    'comparison': 'string', 'peer_group': 'string', 'subject_id': 'string', 'stratum': 'string', 'numerator': 'bigint',
    'denominator': 'bigint', 'min_cases': 'int',
}) }}
