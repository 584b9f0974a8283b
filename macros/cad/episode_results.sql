{#- Each row twice, so that grouping by summary_stratum gives every stratum and `all`. -#}
{% macro in_own_stratum_and_all(rows) -%}
    select *, stratum as summary_stratum from {{ rows }}
    union all
    select *, 'all' as summary_stratum from {{ rows }}
{%- endmacro %}


{#- In a select list over episodes: the rows of the sample report of CAD section 8, as columns.
    Means are rounded because a sum of doubles varies in its last digits with the order of the rows. -#}
{% macro episode_summary_columns() -%}
    count(*) as episodes,
    count(observed_to_expected) as episodes_with_ratio,
    {%- for name, value in [
        ('observed', 'observed_cost'), ('expected', 'expected_cost'), ('ratio', 'observed_to_expected'),
    ] %}
    round(avg(cast({{ value }} as double)), 6) as {{ name }}_mean,
    min(cast({{ value }} as double)) as {{ name }}_min,
    {{ physician_profiling.percentile(value, 0.5) }} as {{ name }}_median,
    max(cast({{ value }} as double)) as {{ name }}_max,
    {%- endfor %}
    avg(cast(cast(observed_to_expected >= 2 as int) as double)) as share_ratio_ge_2,
    avg(cast(cast(observed_to_expected >= 2.5 as int) as double)) as share_ratio_ge_2_5
{%- endmacro %}


{#- In a select list over int_ratings__ratings: a rating, with its cases called episodes. -#}
{% macro episode_rating_columns() -%}
    {%- set verdict -%}
        case
            when no_verdict_reason = 'nobody_outside' then no_verdict_reason
            else replace(verdict, 'cases', 'episodes')
        end
    {%- endset -%}
    cases as episodes,
    cases_left_out as episodes_left_out,
    observed_total,
    expected_total,
    observed_to_expected,
    signal_variance,
    noise_variance,
    reliability,
    shrunken_ratio,
    shrunken_ci_low,
    shrunken_ci_high,
    {{ gap_columns() }},
    {{ verdict }} as verdict,
    {{ conclusion_of(verdict) }} as conclusion,
    replace(no_verdict_reason, 'cases', 'episodes') as no_verdict_reason
{%- endmacro %}


{#- A query: each provider's rating under each attribution rule, among the providers of their type. -#}
{% macro provider_ratings() -%}
    select
        variant as attribution_rule,
        subject_id as provider_id,
        peer_group as provider_type,
        peer_ratio as specialty_ratio,
        tier,
        {{ physician_profiling.episode_rating_columns() }}
    from {{ ref('int_ratings__ratings') }}
    where comparison = 'cad_provider'
{%- endmacro %}


{#- A query, for against_peers: each episode with the provider or TIN accountable for it. All are of one risk. -#}
{% macro subject_episodes() -%}
    select comparison as level, peer_group, subject_id, person_id, 1 as risk
    from {{ ref('int_cad__rated_episodes') }}
    where variant in ('published', 'all')
{%- endmacro %}
