with candidates as (select * from {{ ref('cad_candidates') }}),

triggers as (select * from {{ ref('int_cad__triggers') }}),

candidate_codes as (select * from {{ ref('int_cad__candidate_codes') }}),

stays as (
    select * from {{ ref('int_stays__stays') }}
    where stay_type = 'inpatient'
),

diagnoses as (
    select person_id, event_date, data_source, claim_id, code_system, code
    from candidate_codes
    where not is_inpatient and code_system in ('icd9cm', 'icd10cm')
    union all
    select person_id, admission_date, data_source, claim_id, diagnosis_system, principal_diagnosis_code
    from stays
    where principal_diagnosis_code is not null
),

prior_diagnoses as (
    select diagnoses.*
    from diagnoses
    inner join triggers on diagnoses.person_id = triggers.person_id
    inner join candidates on diagnoses.person_id = candidates.person_id
    where candidates.is_included and diagnoses.event_date between triggers.prior_start and triggers.trigger_date - 1
),

hccs as (
    {{ hccs_of('prior_diagnoses') }}
)

select person_id, hcc, event_date, data_source, claim_id, code_system, code from hccs
