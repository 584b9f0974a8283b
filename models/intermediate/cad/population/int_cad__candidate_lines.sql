with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

triggers as (select * from {{ ref('int_cad__triggers') }}),

stay_claims as (select * from {{ ref('int_stays__claims') }}),

candidate_lines as (
    select * from medical_lines
    where person_id in (select triggers.person_id from triggers)
)

select
    line.person_id,
    line.data_source,
    line.claim_id,
    line.claim_line_number,
    line.claim_type,
    case when stay_claims.stay_type = 'inpatient' then stay_claims.admission_date else line.service_date end
        as event_date,
    coalesce(stay_claims.stay_type = 'inpatient', false) as is_inpatient,
    case when stay_claims.stay_type = 'post_acute' then stay_claims.admission_date end as post_acute_admission_date,
    line.provider_id,
    line.bill_type_code,
    line.place_of_service_code,
    line.revenue_code,
    line.hcpcs_code,
    line.modifier,
    line.betos_code,
    line.diagnosis_system,
    line.diagnosis_codes,
    line.procedure_system,
    line.procedure_codes,
    line.is_whole_payment,
    line.other_amount,
    line.amount
from candidate_lines as line
left join stay_claims using (claim_hash, data_source, person_id, claim_id, claim_type)
where not coalesce(stay_claims.is_reversed, false)
