{% if setting('gem_enabled') %}
    select
        'gem_measure' as comparison,
        cast(measure_id as string) as peer_group,
        tin as subject_id,
        numerator,
        denominator,
        {{ setting('gem_min_patients') }} as min_cases
    from {{ ref('int_gem__group_counts') }}
    where denominator > 0 and withheld_reason is null
    union all
{% endif %}
{{ select_no_rows({
    'comparison': 'string', 'peer_group': 'string', 'subject_id': 'string', 'numerator': 'bigint',
    'denominator': 'bigint', 'min_cases': 'int',
}) }}
