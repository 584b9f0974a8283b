with scorecards as (
    select * from {{ ref('int_gem__scorecards') }}
    where level != 'clinician'
),

costs as (
    select * from {{ ref('int_gem__group_costs') }}
    where specialty = 'primary_care'
),

patients as (
    select attributions.tin, beneficiaries.part_a_b_months, standings.medical_paid, standings.pharmacy_paid
    from {{ ref('int_gem__attributions') }} as attributions
    inner join {{ ref('int_gem__beneficiaries') }} as beneficiaries on attributions.person_id = beneficiaries.person_id
    left join {{ ref('int_gem__standings') }} as standings on attributions.person_id = standings.person_id
    where attributions.specialty = 'primary_care'
),

spending as (
    select
        level,
        subject_id,
        count(*) as patients,
        cast(sum(part_a_b_months) as bigint) as member_months,
        cast(coalesce(sum(medical_paid), 0) as decimal(18, 2)) as medical_paid,
        cast(coalesce(sum(pharmacy_paid), 0) as decimal(18, 2)) as pharmacy_paid
    from ({{ at_each_level('patients') }}) as by_level
    group by level, subject_id
)

select
    scorecards.*,
    coalesce(spending.patients, 0) as primary_care_patients,
    costs.observed_per_patient as primary_care_cost_per_patient,
    {% for name in ['expected_per_patient', 'peer_ratio', 'gap', 'gap_low', 'gap_high', 'conclusion'] %}
        costs.{{ name }} as primary_care_{{ name }},
    {% endfor %}
    coalesce(spending.member_months, 0) as member_months,
    spending.medical_paid,
    spending.pharmacy_paid,
    cast(spending.medical_paid + spending.pharmacy_paid as double) / spending.member_months as paid_per_member_month
from scorecards
left join costs on scorecards.level = costs.level and scorecards.subject_id = costs.subject_id
left join spending on scorecards.level = spending.level and scorecards.subject_id = spending.subject_id
