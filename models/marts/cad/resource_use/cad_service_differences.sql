with episodes as (
    {{ subject_episodes() }}
),

events as (
    select * from {{ ref('int_cad__episode_events') }}
    where is_related
),

differences as (
    {{ service_differences('episodes', 'events', drug_name='events.generic_name') }}
),

named as (
    select
        level,
        subject_id,
        peer_group,
        code_system,
        code,
        cases_with_any as episodes_with_any,
        per_case as cost_per_episode,
        peer_cases_with_any as peer_episodes_with_any,
        peer_per_case as peer_cost_per_episode
    from differences
)

{{ publish_with_period('named') }}
