with stays as (select * from {{ ref('int_stays__stays') }}),

listed_codes as (select * from {{ ref('int_cad__listed_codes') }}),

candidate_lines as (select * from {{ ref('int_cad__candidate_lines') }}),

table_b1 as (
    select * from {{ ref('int_cad__code_lists') }}
    where code_set = 'related_diagnosis'
),

-- Not from the listed codes, which end with the period: a later bill of the same stay may have the diagnosis.
post_acute_diagnoses as (
    select
        person_id,
        post_acute_admission_date as admission_date,
        diagnosis_system as code_system,
        {{ each_word('diagnosis_codes', '|') }} as code
    from candidate_lines
    where post_acute_admission_date is not null
),

distinct_diagnoses as (select distinct code_system, code from post_acute_diagnoses),

matches as (
    {{ code_list_matches('distinct_diagnoses', 'table_b1') }}
),

inpatient_reasons as (
    select
        stay.person_id,
        stay.admission_date,
        min(listed.code) filter (
            where listed.code_set = 'related_diagnosis' and listed.code = stay.principal_diagnosis_code
        ) as principal_diagnosis,
        min(listed.code) filter (where listed.code_set = 'revascularization') as revascularization,
        min(listed.code) filter (
            where listed.code_set = 'related_diagnosis' and {{ setting('cad_inpatient_diagnosis_position') == 'any' }}
        ) as diagnosis
    from stays as stay
    inner join listed_codes as listed on stay.person_id = listed.person_id and stay.admission_date = listed.event_date
    where stay.stay_type = 'inpatient' and listed.is_inpatient
    group by stay.person_id, stay.admission_date
)

select
    person_id,
    'inpatient' as stay_type,
    admission_date,
    {{ first_present(['principal_diagnosis', 'revascularization', 'diagnosis']) }} as related_reason,
    coalesce(principal_diagnosis, revascularization, diagnosis) as related_code
from inpatient_reasons
where coalesce(principal_diagnosis, revascularization, diagnosis) is not null
union all
select
    found.person_id,
    'post_acute' as stay_type,
    found.admission_date,
    'diagnosis' as related_reason,
    min(found.code) as related_code
from post_acute_diagnoses as found
inner join matches using (code_system, code)
group by found.person_id, found.admission_date
