with stays as (select * from {{ ref('int_stays__stays') }}),

prices as (select * from {{ ref('int_prices__stays') }}),

triggers as (select * from {{ ref('int_cad__triggers') }}),

listed_codes as (select * from {{ ref('int_cad__listed_codes') }}),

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
),

reasons as (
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
    from period_stays as stay
    inner join listed_codes as listed on stay.person_id = listed.person_id and stay.admission_date = listed.event_date
    where listed.is_inpatient
    group by stay.person_id, stay.admission_date
)

select
    stay.person_id,
    stay.data_source,
    stay.claim_id,
    stay.admission_date as event_date,
    stay.drg_code_type as code_system,
    stay.drg_code as code,
    stay.diagnosis_system as principal_diagnosis_system,
    stay.principal_diagnosis_code,
    {{ first_present(['principal_diagnosis', 'revascularization', 'diagnosis']) }} as related_reason,
    coalesce(reasons.principal_diagnosis, reasons.revascularization, reasons.diagnosis) as related_code,
    stay.amount,
    prices.price_source,
    cast(prices.price_amount as double) / prices.price_days as unit_price,
    stay.days_inside as units,
    {{ prorated_cents('prices.price_amount', 'stay.days_inside', 'prices.price_days') }} as standard_cost
from period_stays as stay
inner join prices using (person_id, admission_date)
left join reasons using (person_id, admission_date)
where stay.days_inside > 0 and stay.amount > 0
