{% set is_current = setting('gem_rules') == 'current' %}

with people as (select * from {{ ref('int_gem__cost_people') }}),

-- Rule T2. Everyone has one age band, so the bands stand for the intercept.
published_flags as (
    select person_id, age_band as term from people
    union all
    select person_id, 'male' as term from people
    where is_male
    union all
    select person_id, 'no_prior_year' as term from people
    where not was_covered_year_before
    union all
    select person_id, 'hcc_' || cast(hcc as string) as term from {{ ref('int_gem__cost_hccs') }}
),

-- Rule U4.
current_flags as (
    select person_id, 'intercept' as term from people
    union all
    select person_id, 'esrd' as term from people
    where has_esrd
),

flags as (
    select person_id, term from published_flags
    where {{ not is_current }}
    union all
    select person_id, term from current_flags
    where {{ is_current }}
    union all
    select person_id, payer_term as term from people
    where payer_term is not null
)

select person_id, term, cast(1 as double) as term_value from flags
union all
select person_id, 'v28_score' as term, v28_score as term_value from people
where v28_score is not null
