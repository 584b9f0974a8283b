with ratings as (
    select
        subject_id as organization,
        peer_ratio,
        {{ episode_rating_columns() }}
    from {{ ref('int_ratings__ratings') }}
    where comparison = 'cad_group_pooled'
)

{{ publish_with_period('ratings') }}
