with periods as (
    select person_id, measurement_start as first_day, measurement_end as last_day from {{ ref('int_cad__triggers') }}
),

related_stays as (select * from {{ ref('int_cad__related_stays') }}),

priced as (
    {{ priced_stays('periods', 'cad') }}
)

select
    stay.person_id,
    stay.data_source,
    stay.claim_id,
    stay.stay_type,
    stay.admission_date as event_date,
    case when stay.stay_type = 'inpatient' then stay.drg_code_type end as code_system,
    case when stay.stay_type = 'inpatient' then stay.drg_code end as code,
    stay.diagnosis_system as principal_diagnosis_system,
    stay.principal_diagnosis_code,
    related_stays.related_reason,
    related_stays.related_code,
    stay.amount,
    stay.price_source,
    stay.unit_price,
    stay.days_inside as units,
    stay.standard_cost
from priced as stay
left join related_stays using (person_id, stay_type, admission_date)
