with people as (
    {{ people_of_measures([13]) }}
),

diabetics as (select * from {{ ref('int_gem__diabetes_patients') }}),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

findings as (
    select
        person_id,
        {{ last_evidence('egfr_test', 'years_before = 0') }} as blood_test,
        {{ first_evidence('kidney_failure') }} as kidney_failure
    from evidence
    where code_set in ('egfr_test', 'kidney_failure')
    group by person_id
),

urine_tests as (
    select albumin.person_id, max(greatest(albumin.evidence_number, creatinine.evidence_number)) as urine_test
    from evidence as albumin
    inner join evidence as creatinine
        on
            albumin.person_id = creatinine.person_id
            and creatinine.event_date between albumin.event_date - 4 and albumin.event_date + 4
    where
        albumin.code_set = 'urine_albumin' and albumin.years_before = 0
        and creatinine.code_set = 'urine_creatinine' and creatinine.years_before = 0
    group by albumin.person_id
)

select
    {{ measure_columns(
        13, included_by='diabetes', excluded_by='coalesce(other_cause, kidney_failure)',
        met_by='case when blood_test is not null and urine_test is not null then greatest(blood_test, urine_test) end'
    ) }}
from diabetics
inner join people using (person_id)
left join findings using (person_id)
left join urine_tests using (person_id)
