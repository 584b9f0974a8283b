with people as (
    select * from {{ ref('int_gem__eligible_people') }}
    where {{ setting('gem_quality_enabled') }}
),

periods as (select * from {{ ref('int_claims__periods') }}),

-- Some sets matter only after a certain kind of stay, and are not gathered for the many people who had none.
named_stays as (
    select stays.person_id
    from {{ ref('int_stays__stays') }} as stays
    inner join {{ ref('int_gem__measure_codes') }} as codes
        on stays.diagnosis_system = codes.code_system and stays.principal_diagnosis_code = codes.code
    where codes.code_set in (select sets.only_with_stay from {{ ref('gem__code_sets') }} as sets)
),

this_year as (
    select people.person_id, periods.year_start as first_day, periods.year_end as last_day
    from people
    cross join periods
),

covered_with_drugs as (
    {{ coverage_of('this_year', with_drugs=true) }}
)

select
    people.person_id,
    periods.year_start,
    people.gender,
    people.age,
    {{ age_in_years('people.birth_date', period_month_end(4)) }} as age_on_30_april,
    people.was_covered_year_before,
    covered_with_drugs.is_covered as is_covered_with_drugs,
    people.person_id in (select named_stays.person_id from named_stays) as had_named_stay
from people
cross join periods
inner join covered_with_drugs on people.person_id = covered_with_drugs.person_id
