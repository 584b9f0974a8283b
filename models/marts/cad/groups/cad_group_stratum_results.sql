with ratings as (
    select
        subject_id as tin,
        variant as stratum,
        peer_ratio,
        {{ episode_rating_columns() }}
    from {{ ref('int_ratings__ratings') }}
    where comparison = 'cad_group' and variant != 'all'
)

{{ publish_with_period('ratings') }}
