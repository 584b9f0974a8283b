with episodes as (select * from {{ ref('int_cad__episodes') }}),

attributions as (select * from {{ ref('int_cad__attributions') }}),

pairs as (
    select
        attributions.provider_type,
        attributions.provider_id,
        episodes.stratum,
        episodes.observed_cost,
        episodes.expected_cost,
        episodes.observed_to_expected
    from attributions
    inner join episodes on attributions.person_id = episodes.person_id
),

stratified as (
    {{ in_own_stratum_and_all('pairs') }}
),

named as (
    select
        provider_type,
        summary_stratum as stratum,
        count(distinct provider_id) as providers,
        {{ episode_summary_columns() }}
    from stratified
    group by provider_type, summary_stratum
)

{{ publish_with_period('named') }}
