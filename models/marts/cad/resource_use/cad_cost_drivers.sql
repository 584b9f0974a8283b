with episodes as (
    {{ subject_episodes() }}
),

compared as (
    {{ against_peers('episodes', ref('int_cad__episode_drivers'), 'driver') }}
),

named as (
    select
        level,
        subject_id,
        peer_group,
        driver,
        cases as episodes,
        cases_with_any as episodes_with_any,
        per_case as per_episode,
        peer_cases as peer_episodes,
        peer_cases_with_any as peer_episodes_with_any,
        peer_per_case as peer_per_episode
    from compared
)

{{ publish_with_period('named') }}
