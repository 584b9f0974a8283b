with ratings as (
    select * from {{ ref('int_cad__provider_ratings') }}
    where attribution_rule = 'published'
)

{{ publish('ratings') }}
