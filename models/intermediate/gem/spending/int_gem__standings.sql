with beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }}),

attributed as (
    select person_id, tin from {{ ref('int_gem__attributions') }}
    where specialty = 'primary_care'
),

listed as (
    select person_id, tin from {{ ref('int_gem__listed_patients') }}
    where specialty = 'primary_care' and is_chosen
),

paid as (
    select
        person_id,
        sum(medical_paid) filter (where is_in_period) as medical_paid,
        sum(pharmacy_paid) filter (where is_in_period) as pharmacy_paid
    from {{ ref('int_gem__payments') }}
    group by person_id
),

people as (
    select person_id from {{ ref('int_claims__people') }}
    union distinct
    select person_id from paid
)

select
    people.person_id,
    case
        when beneficiaries.person_id is null then 'outside_period'
        when not beneficiaries.is_eligible then beneficiaries.exclusion_reason
        when attributed.person_id is null then 'unattributed'
        else 'attributed'
    end as standing,
    coalesce(attributed.tin, listed.tin) as tin,
    coalesce(paid.medical_paid, 0) as medical_paid,
    coalesce(paid.pharmacy_paid, 0) as pharmacy_paid
from people
left join paid on people.person_id = paid.person_id
left join beneficiaries on people.person_id = beneficiaries.person_id
left join attributed on people.person_id = attributed.person_id
left join listed on people.person_id = listed.person_id
