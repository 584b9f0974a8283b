with spending as (
    select standing, medical_paid, pharmacy_paid from {{ ref('gem_spending') }}
    where is_in_period
),

-- What must remain after each of these steps, from the other marts.
milestones as (
    select 'total_paid' as step, sum(medical_paid + pharmacy_paid) as amount from spending
    union all
    select 'unattributed' as step, sum(medical_paid + pharmacy_paid) as amount from spending
    where standing = 'attributed'
    union all
    select 'pharmacy' as step, sum(medical_paid) as amount from spending
    where standing = 'attributed'
    union all
    select 'cap' as step, sum(cast(patients * observed_per_patient as decimal(24, 6))) as amount
    from {{ ref('gem_group_costs') }}
    where specialty = 'primary_care'
),

bridge as (
    select step, remaining, sum(amount) over (order by step_number) as sum_of_steps
    from {{ ref('gem_spending_bridge') }}
)

select bridge.step, bridge.remaining, milestones.amount
from bridge
inner join milestones on bridge.step = milestones.step
where abs(bridge.remaining - coalesce(milestones.amount, 0)) > 0.006 or bridge.sum_of_steps != bridge.remaining
