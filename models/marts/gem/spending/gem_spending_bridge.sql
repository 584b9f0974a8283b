{% set left_out = ['outside_period'] + gem_exclusions() + ['unattributed'] %}
{% set steps = ['total_paid'] + left_out + ['pharmacy', 'standard_prices', 'cap'] %}

with people as (
    select
        standings.standing,
        standings.medical_paid,
        standings.pharmacy_paid,
        costs.total_cost,
        cast(costs.observed_cost as decimal(18, 6)) as observed_cost
    from {{ ref('int_gem__standings') }} as standings
    left join {{ ref('int_gem__beneficiary_costs') }} as costs on standings.person_id = costs.person_id
),

patients as (
    select * from people
    where standing = 'attributed'
),

-- What each step adds or takes away, for each person.
changes as (
    select 'total_paid' as step, medical_paid + pharmacy_paid as amount from people
    union all
    select standing as step, -(medical_paid + pharmacy_paid) as amount from people
    where standing != 'attributed'
    union all
    select 'pharmacy' as step, -pharmacy_paid as amount from patients
    union all
    select 'standard_prices' as step, total_cost - medical_paid as amount from patients
    union all
    select 'cap' as step, observed_cost - total_cost as amount from patients
),

totals as (
    select step, sum(cast(amount as decimal(24, 6))) as amount, count(*) as people from changes
    where amount != 0
    group by step
),

steps as (
    {% for step in steps %}
        select {{ loop.index0 }} as step_number, '{{ step }}' as step {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- Rounding the running total, and not each step, keeps the cents from drifting.
running as (
    select
        steps.step_number,
        steps.step,
        coalesce(totals.people, 0) as people,
        cast(sum(coalesce(totals.amount, 0)) over (order by steps.step_number) as decimal(18, 2)) as remaining
    from steps
    left join totals on steps.step = totals.step
    where {{ setting('gem_cost_enabled') }} or steps.step not in ('standard_prices', 'cap')
),

bridge as (
    select *, cast(remaining - coalesce(lag(remaining) over (order by step_number), 0) as decimal(18, 2)) as amount
    from running
)

{{ publish_with_period('bridge') }}
