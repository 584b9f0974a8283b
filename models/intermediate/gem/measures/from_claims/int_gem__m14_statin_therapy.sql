with people as (
    {{ people_of_measures([14]) }}
),

diabetics as (select * from {{ ref('int_gem__diabetes_patients') }}),

patients as (select * from {{ ref('int_gem__cardiovascular_patients') }}),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

-- Each way in keeps the conditions of the denominator that it is taken from, and either is enough.
candidates as (
    select
        people.person_id,
        people.is_covered_with_drugs,
        patients.disease,
        diabetics.diabetes,
        diabetics.other_cause,
        patients.disease is not null and people.was_covered_year_before as is_in_by_disease,
        diabetics.diabetes is not null and diabetics.other_cause is null as is_in_by_diabetes
    from people
    left join patients on people.person_id = patients.person_id
    left join diabetics on people.person_id = diabetics.person_id and people.age >= 40
    where patients.disease is not null or diabetics.diabetes is not null
),

findings as (
    select
        person_id,
        {{ last_evidence('statin', 'years_before = 0') }} as statin,
        coalesce(
            {{ first_evidence('kidney_failure') }}, {{ first_evidence('statin_risk pregnancy', 'years_before <= 1') }}
        ) as contraindication
    from evidence
    inner join candidates using (person_id)
    group by person_id
)

select
    {{ measure_columns(
        14, met_by='statin', excused_by='contraindication',
        included_by='case when is_in_by_diabetes and not is_in_by_disease then diabetes else coalesce(disease, diabetes) end',
        is_covered='is_covered_with_drugs and (is_in_by_disease or is_in_by_diabetes or disease is null)',
        excluded_by='case when not is_in_by_disease then other_cause end'
    ) }}
from candidates
left join findings using (person_id)
