with beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }}),

people as (select * from {{ ref('int_claims__people') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

eligible as (
    select
        people.*,
        periods.measurement_year,
        periods.year_start,
        periods.year_end
    from beneficiaries
    inner join people on beneficiaries.person_id = people.person_id
    cross join periods
    where beneficiaries.is_eligible and {{ setting('gem_quality_enabled') }}
),

year_before as (
    select person_id, make_date(measurement_year - 1, 1, 1) as first_day, year_start - 1 as last_day from eligible
),

this_year as (select person_id, year_start as first_day, year_end as last_day from eligible),

covered_before as (
    {{ coverage_of('year_before', with_drugs=false) }}
),

covered_with_drugs as (
    {{ coverage_of('this_year', with_drugs=true) }}
)

select
    eligible.person_id,
    eligible.measurement_year,
    eligible.gender,
    {{ age_in_years('eligible.birth_date', 'eligible.year_end') }} as age,
    {{ age_in_years('eligible.birth_date', 'make_date(eligible.measurement_year, 4, 30)') }} as age_on_30_april,
    covered_before.is_covered as was_covered_year_before,
    covered_with_drugs.is_covered as is_covered_with_drugs
from eligible
inner join covered_before on eligible.person_id = covered_before.person_id
inner join covered_with_drugs on eligible.person_id = covered_with_drugs.person_id
