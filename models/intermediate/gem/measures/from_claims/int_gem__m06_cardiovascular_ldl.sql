with people as (
    {{ people_of_measures([6]) }}
),

patients as (select * from {{ ref('int_gem__cardiovascular_patients') }}),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

tests as (
    select person_id, {{ last_evidence('ldl_test', 'years_before = 0') }} as ldl_test
    from evidence
    where code_set = 'ldl_test'
    group by person_id
)

select {{ measure_columns(6, included_by='disease', met_by='ldl_test', is_covered='was_covered_year_before') }}
from patients
inner join people using (person_id)
left join tests using (person_id)
