with claims as (
    select
        *,
        row_number() over (
            partition by person_id, admission_date order by end_date desc, claim_id desc, data_source desc
        ) = 1 as is_last
    from {{ ref('int_stays__claims') }}
),

stays as (
    select
        person_id,
        admission_date,
        max(end_date) as discharge_date,
        {{ days_between('admission_date', 'max(end_date)') }} as nights,
        case when min(coalesce(paid_days, 0)) > 0 then sum(paid_days) end as paid_days,
        count(*) as claim_count,
        sum(amount) as amount
    from claims
    group by person_id, admission_date
)

select
    stays.person_id,
    stays.admission_date,
    stays.discharge_date,
    stays.nights,
    cast(case
        when stays.paid_days is null then greatest(stays.nights, 1)
        else least(stays.paid_days, stays.nights + 1)
    end as int) as length_of_stay,
    stays.claim_count,
    stays.amount,
    claims.data_source,
    claims.claim_id,
    case when claims.drg_code is not null then coalesce(claims.drg_code_type, 'unknown-drg') end as drg_code_type,
    claims.drg_code,
    claims.diagnosis_system,
    claims.principal_diagnosis_code
from stays
inner join claims using (person_id, admission_date)
where claims.is_last
