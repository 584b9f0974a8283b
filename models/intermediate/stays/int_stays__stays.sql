{% set stay = 'person_id, stay_type, admission_date' %}

with claims as (
    select
        *,
        sum(amount) over (partition by {{ stay }}) as stay_amount,
        row_number() over (
            partition by {{ stay }} order by gives_amount_only asc, end_date desc, claim_id desc, data_source desc
        ) = 1 as is_last
    from {{ ref('int_stays__claims') }}
    where not is_reversed
),

stays as (
    select
        {{ stay }},
        max(end_date) as discharge_date,
        {{ days_between('admission_date', 'max(end_date)') }} as nights,
        case when min(coalesce(paid_days, 0)) > 0 then sum(paid_days) end as paid_days,
        bool_or(lacks_date) as lacks_date,
        bool_or(is_post_acute_hospital) as is_post_acute_hospital
    from claims
    where not gives_amount_only
    group by {{ stay }}
)

select
    stays.person_id,
    stays.stay_type,
    stays.stay_type = 'inpatient' and not stays.is_post_acute_hospital as is_admission,
    stays.admission_date,
    stays.discharge_date,
    stays.lacks_date,
    stays.nights,
    cast(case
        when stays.paid_days is null then greatest(stays.nights, 1)
        else least(stays.paid_days, stays.nights + 1)
    end as int) as length_of_stay,
    claims.stay_amount as amount,
    claims.data_source,
    claims.claim_id,
    case when claims.drg_code is not null then coalesce(claims.drg_code_type, 'unknown-drg') end as drg_code_type,
    claims.drg_code,
    claims.diagnosis_system,
    claims.principal_diagnosis_code
from stays
inner join claims using ({{ stay }})
where claims.is_last
