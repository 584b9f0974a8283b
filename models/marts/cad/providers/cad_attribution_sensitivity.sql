with episodes as (select * from {{ ref('int_cad__episodes') }}),

attributions as (select * from {{ ref('int_cad__rule_attributions') }}),

tiers as (select * from {{ ref('int_cad__provider_tiers') }}),

attribution_rules as (
    {{ attribution_rules() }}
),

episode_count as (
    select count(*) as episodes from episodes
),

coverage as (
    select
        attribution_rules.attribution_rule,
        count(distinct attributions.person_id) as attributed_episodes,
        count(distinct attributions.provider_id) as providers
    from attribution_rules
    left join attributions on attribution_rules.attribution_rule = attributions.attribution_rule
    group by attribution_rules.attribution_rule
)

select
    coverage.attribution_rule,
    episode_count.episodes,
    coverage.attributed_episodes,
    cast(coverage.attributed_episodes as double) / nullif(episode_count.episodes, 0) as share_attributed,
    coverage.providers,
    count(*) filter (where tiers.tier != 'unrated') as providers_rated,
    count(*) filter (where tiers.tier != 'unrated' and tiers.published_tier = 'unrated') as providers_gaining_tier,
    count(*) filter (where tiers.tier = 'unrated' and tiers.published_tier != 'unrated') as providers_losing_tier,
    count(tiers.changes_tier) as providers_rated_under_both,
    count(*) filter (where tiers.changes_tier) as providers_changing_tier,
    avg(cast(cast(tiers.changes_tier as int) as double)) as share_changing_tier,
    count(*) filter (where tiers.changes_verdict) as providers_changing_verdict,
    avg(cast(cast(tiers.changes_verdict as int) as double)) as share_changing_verdict
from coverage
cross join episode_count
left join tiers on coverage.attribution_rule = tiers.attribution_rule
group by coverage.attribution_rule, episode_count.episodes, coverage.attributed_episodes, coverage.providers
