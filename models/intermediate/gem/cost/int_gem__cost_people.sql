with people as (select * from {{ ref('int_gem__eligible_people') }}),

age_bands as (select * from {{ ref('gem__age_bands') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

scores as (select * from {{ ref('int_gem__risk_scores') }}),

-- Rule U4: a person with no score takes the mean.
mean_score as (select {{ exact_sum('risk_score') }} / nullif(count(risk_score), 0) as risk_score from scores),

payers as (
    select person_id, {{ payer_of('upper(payer_type)') }} as payer from {{ ref('int_gem__beneficiaries') }}
    where is_eligible
),

-- Rule P6. The commonest payer is the baseline, so a population with one payer has no such term.
baseline as (
    select payer from payers
    group by payer
    order by count(*) desc, payer asc
    limit 1
)

select
    people.person_id,
    periods.year_start as first_day,
    periods.year_end as last_day,
    coalesce(people.gender = 'male', false) as is_male,
    coalesce(age_bands.term, 'age_unknown') as age_band,
    people.was_covered_year_before,
    case when payers.payer != baseline.payer then 'payer_' || payers.payer end as payer_term,
    coalesce(scores.risk_score, mean_score.risk_score) as v28_score,
    scores.has_esrd
from people
inner join payers on people.person_id = payers.person_id
cross join periods
cross join baseline
cross join mean_score
left join scores on people.person_id = scores.person_id
left join age_bands on people.age between age_bands.min_age and coalesce(age_bands.max_age, 2147483647)
where {{ setting('gem_cost_enabled') }}
