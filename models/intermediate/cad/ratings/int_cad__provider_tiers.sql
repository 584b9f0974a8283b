with ratings as (
    {{ provider_ratings() }}
),

attribution_rules as (
    {{ attribution_rules() }}
),

providers as (
    select
        provider_id,
        provider_type,
        coalesce(max(tier) filter (where attribution_rule = 'published'), 'unrated') as published_tier,
        coalesce(max(verdict) filter (where attribution_rule = 'published'), 'too_few_episodes') as published_verdict
    from ratings
    group by provider_id, provider_type
)

select
    providers.provider_id,
    attribution_rules.attribution_rule,
    providers.provider_type,
    coalesce(ratings.episodes, 0) as episodes,
    ratings.observed_to_expected,
    ratings.reliability,
    coalesce(ratings.tier, 'unrated') as tier,
    providers.published_tier,
    case
        when ratings.tier != 'unrated' and providers.published_tier != 'unrated'
            then ratings.tier != providers.published_tier
    end as changes_tier,
    coalesce(ratings.verdict, 'too_few_episodes') as verdict,
    coalesce(ratings.conclusion, 'too_few_episodes') as conclusion,
    ratings.gap,
    ratings.gap_low,
    ratings.gap_high,
    case
        when ratings.verdict != 'too_few_episodes' and providers.published_verdict != 'too_few_episodes'
            then ratings.verdict != providers.published_verdict
    end as changes_verdict
from providers
cross join attribution_rules
left join ratings
    on providers.provider_id = ratings.provider_id and attribution_rules.attribution_rule = ratings.attribution_rule
