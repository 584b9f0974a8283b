with stays as (select * from {{ ref('int_stays__stays') }}),

prices as (
    select *, 'inpatient' as stay_type from {{ ref('int_prices__stays') }}
    union all
    select *, 'post_acute' as stay_type from {{ ref('int_prices__post_acute_stays') }}
),

triggers as (select * from {{ ref('int_cad__triggers') }}),

related_stays as (select * from {{ ref('int_cad__related_stays') }}),

-- Rule C6: the paid days are the last ones, ending on the discharge date.
period_stays as (
    select
        stays.*,
        {{ days_shared(
            'stays.discharge_date - stays.length_of_stay + 1', 'stays.discharge_date',
            'triggers.measurement_start', 'triggers.measurement_end'
        ) }} as days_inside
    from stays
    inner join triggers using (person_id)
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
    prices.price_source,
    cast(prices.price_amount as double) / prices.price_days as unit_price,
    stay.days_inside as units,
    {{ prorated_cents('prices.price_amount', 'stay.days_inside', 'prices.price_days') }} as standard_cost
from period_stays as stay
inner join prices using (person_id, stay_type, admission_date)
left join related_stays using (person_id, stay_type, admission_date)
where stay.days_inside > 0 and stay.amount > 0
