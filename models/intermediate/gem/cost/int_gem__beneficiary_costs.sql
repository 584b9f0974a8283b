with people as (select * from {{ ref('int_gem__cost_people') }}),

outcomes as (select * from {{ ref('int_gem__cost_outcomes') }}),

terms as (select * from {{ ref('int_gem__cost_terms') }}),

coefficients as (
    select
        {% for outcome in cost_outcomes() %}
            coalesce(max(coefficient) filter (where outcome = '{{ outcome }}'), 0) as {{ outcome }},
        {% endfor %}
        term
    from {{ ref('int_gem__cost_fit') }}
    group by term
),

-- Decimals, so that a person's terms add up the same in any order.
scores as (
    select
        {% for outcome in cost_outcomes() %}
            cast(sum(cast(coefficients.{{ outcome }} * terms.term_value as decimal(18, 9))) as double)
                as {{ outcome }}_score,
        {% endfor %}
        terms.person_id
    from terms
    inner join coefficients on terms.term = coefficients.term
    group by terms.person_id
),

means as (
    select
        {% for outcome in cost_outcomes() %}
            {{ exact_sum('observed_' ~ outcome) }} / count(*) as mean_{{ outcome }},
        {% endfor %}
        count(*) as people
    from outcomes
),

-- A straight line can predict less than nothing, so a twentieth of the mean is the least that anyone is expected.
floored as (
    select
        {% for outcome in cost_outcomes() %}
            greatest(scores.{{ outcome }}_score, means.mean_{{ outcome }} / 20) as {{ outcome }},
        {% endfor %}
        scores.person_id,
        scores.cost_score
    from scores
    cross join means
),

floored_means as (
    select
        {% for outcome in cost_outcomes() %}
            {{ exact_sum(outcome) }} / count(*) as mean_{{ outcome }},
        {% endfor %}
        count(*) as people
    from floored
)

select
    outcomes.*,
    {% for outcome in cost_outcomes() %}
        coalesce(floored.{{ outcome }} * means.mean_{{ outcome }} / nullif(floored_means.mean_{{ outcome }}, 0), 0)
            as expected_{{ outcome }},
    {% endfor %}
    floored.cost_score as risk_score,
    people.age_band,
    people.is_male,
    people.was_covered_year_before,
    people.payer_term,
    people.v28_score,
    people.has_esrd
from outcomes
inner join people on outcomes.person_id = people.person_id
inner join floored on outcomes.person_id = floored.person_id
cross join means
cross join floored_means
