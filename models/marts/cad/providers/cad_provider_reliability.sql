with ratings as (
    {{ provider_ratings() }}
),

published as (
    select * from ratings
    where attribution_rule = 'published'
)

{{ publish_with_period('published') }}
