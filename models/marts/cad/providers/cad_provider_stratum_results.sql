with ratings as (
    select
        variant as stratum,
        subject_id as provider_id,
        peer_group as provider_type,
        peer_ratio as specialty_ratio,
        {{ episode_rating_columns() }}
    from {{ ref('int_ratings__ratings') }}
    where comparison = 'cad_provider_stratum'
)

{{ publish_with_period('ratings') }}
