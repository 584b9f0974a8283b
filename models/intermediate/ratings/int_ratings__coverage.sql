{% set counts = [
    'subjects', 'subjects_rated', 'subjects_reliable', 'cases', 'cases_rated', 'cases_without_peers', 'most_cases',
    'subjects_higher', 'subjects_lower', 'subjects_no_different', 'subjects_cannot_tell',
] %}

with ratings as (
    select
        *,
        no_verdict_reason is null as is_rated,
        {{ conclusion_of('verdict') }} as conclusion
    from {{ ref('int_ratings__ratings') }}
    where variant in ('published', 'all')
),

windows as (select * from {{ ref('int_claims__price_windows') }}),

known_levels as (select * from {{ ref('ratings__levels') }}),

-- A level that is switched on has its row even when nobody is attributed.
levels as (
    select known_levels.level as comparison
    from known_levels
    inner join windows on known_levels.price_window = windows.price_window
    union distinct
    select comparison from ratings
),

periods as (
    select known_levels.level as comparison, try_cast(settings.value as int) as months
    from known_levels
    inner join {{ ref('int_settings__periods') }} as settings on known_levels.pooling_variable = settings.name
),

totals as (
    select
        comparison,
        count(*) as subjects,
        count(*) filter (where is_rated) as subjects_rated,
        count(*) filter (where is_rated and reliability >= 0.7) as subjects_reliable,
        {% for conclusion in ['higher', 'lower', 'no_different', 'cannot_tell'] %}
            count(*) filter (where conclusion = '{{ conclusion }}') as subjects_{{ conclusion }},
        {% endfor %}
        sum(cases) as cases,
        sum(cases) filter (where is_rated) as cases_rated,
        sum(cases) filter (where no_verdict_reason = 'too_few_peer_cases') as cases_without_peers,
        max(cases) as most_cases,
        max(min_cases) as min_cases
    from ratings
    group by comparison
),

years as (select {{ each_integer(1, 5) }} as years),

pools as (select 12 * years as months from years),

-- A case's subject has (cases - 1) others, which estimates their caseload without the luck of having this one.
projections as (
    select
        ratings.comparison,
        pools.months,
        cast(coalesce(sum(ratings.cases) filter (
            where (ratings.cases - 1) * pools.months >= (ratings.min_cases - 1) * periods.months
        ), 0) as double) / nullif(sum(ratings.cases), 0) as share_rated
    from ratings
    inner join periods on ratings.comparison = periods.comparison
    inner join pools on pools.months > periods.months
    group by ratings.comparison, pools.months
),

pooling as (
    select
        comparison,
        coalesce(min(months) filter (where share_rated >= 0.5), max(months)) as pooled_months,
        coalesce(min(share_rated) filter (where share_rated >= 0.5), max(share_rated)) as pooled_share_rated
    from projections
    group by comparison
)

select
    names.level,
    names.title,
    names.mart,
    names.case_name,
    names.price_window is not null as is_cost,
    names.pooling_variable,
    names.no_subjects_message,
    {% for name in counts %}
        cast(coalesce(totals.{{ name }}, 0) as bigint) as {{ name }},
    {% endfor %}
    coalesce(cast(totals.cases_rated as double) / nullif(totals.cases, 0), 0) as share_rated,
    totals.min_cases,
    cast(pooling.pooled_months as int) as pooled_months,
    pooling.pooled_share_rated
from levels
inner join known_levels as names on levels.comparison = names.level
left join totals on levels.comparison = totals.comparison
left join pooling on levels.comparison = pooling.comparison
