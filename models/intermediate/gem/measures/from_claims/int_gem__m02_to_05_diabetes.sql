{% set this_year = 'years_before = 0' %}

with people as (
    {{ people_of_measures([2, 3, 4, 5]) }}
),

diabetics as (select * from {{ ref('int_gem__diabetes_patients') }}),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

care as (
    select
        person_id,
        {{ last_evidence('ldl_test', this_year) }} as met_2,
        {{ last_evidence('eye_report eye_exam', this_year) }} as met_3,
        {{ last_evidence('hba1c_test', this_year) }} as met_4,
        {{ last_evidence('urine_protein_test kidney_disease ace_arb nephrologist', this_year) }} as met_5
    from evidence
    inner join diabetics using (person_id)
    group by person_id
)

select
    {{ measure_columns(
        'people.measure_id', included_by='diabetes', excluded_by='other_cause',
        met_by='case people.measure_id when 2 then met_2 when 3 then met_3 when 4 then met_4 when 5 then met_5 end'
    ) }}
from diabetics
inner join people using (person_id)
inner join care using (person_id)
