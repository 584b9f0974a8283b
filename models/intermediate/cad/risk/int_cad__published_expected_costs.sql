with episodes as (select * from {{ ref('int_cad__observed_costs') }}),

hccs as (select * from {{ ref('int_cad__hccs') }}),

terms as (select * from {{ ref('cad__published_risk_terms') }}),

constants as (select * from {{ ref('cad__constants') }}),

episode_terms as (
    select person_id, 'intercept' as term from episodes
    union all
    select person_id, 'male' as term from episodes
    where is_male
    union all
    select person_id, 'hcc_' || cast(hcc as string) as term from hccs
),

scores as (
    select
        episode_terms.person_id,
        cast(sum(terms.coefficient) as double) as risk_score
    from episode_terms
    inner join terms using (term)
    group by episode_terms.person_id
),

-- Summed as decimals: a sum of doubles would change in its last digits with the order of the rows.
inflation as (
    select
        cast(sum(cast(episodes.observed_cost as decimal(18, 6))) as double) / count(*)
        / cast(min(constants.value) as double) as inflation_factor
    from episodes
    inner join constants on constants.name = 'test_episode_mean_cost'
)

select
    scores.person_id,
    scores.risk_score,
    inflation.inflation_factor,
    scores.risk_score * inflation.inflation_factor as expected_cost
from scores
cross join inflation
