with people as (select * from {{ ref('int_gem__cost_people') }}),

stays as (select * from {{ ref('int_stays__stays') }}),

costs as (
    select
        person_id,
        {% for category in total_cost_categories() %}
            sum(standard_cost) filter (where category = '{{ category }}') as {{ category }},
        {% endfor %}
        sum(standard_cost) as total_cost,
        sum(post_acute_days) as post_acute_days
    from {{ ref('int_gem__beneficiary_category_costs') }}
    group by person_id
),

admissions as (
    select people.person_id, count(*) as admissions
    from people
    inner join stays on people.person_id = stays.person_id
    where stays.is_admission and stays.admission_date between people.first_day and people.last_day
    group by people.person_id
),

emergencies as (
    select person_id, count(*) as emergency_visits from {{ ref('int_gem__emergency_visits') }}
    group by person_id
),

totals as (
    select
        people.person_id,
        {% for category in total_cost_categories() %}
            cast(costs.{{ category }} as double) / nullif(cast(costs.total_cost as double), 0) as {{ category }}_share,
        {% endfor %}
        {% for use in uses_of_care() %}
            cast(coalesce({{ use }}, 0) as bigint) as observed_{{ use }},
        {% endfor %}
        cast(coalesce(costs.total_cost, 0) as decimal(18, 2)) as total_cost
    from people
    left join costs on people.person_id = costs.person_id
    left join admissions on people.person_id = admissions.person_id
    left join emergencies on people.person_id = emergencies.person_id
),

cap as (select round({{ percentile('total_cost', 0.99) }}, 6) as highest from totals),

capped as (
    select totals.*, least(cast(totals.total_cost as double), cap.highest) as observed_cost
    from totals
    cross join cap
)

-- The cap takes from each category in proportion, so that they add up to the observed cost.
select
    person_id,
    {% for category in total_cost_categories() %}
        coalesce({{ category }}_share * observed_cost, 0) as observed_{{ category }},
    {% endfor %}
    {% for use in uses_of_care() %}
        observed_{{ use }},
    {% endfor %}
    total_cost,
    observed_cost
from capped
