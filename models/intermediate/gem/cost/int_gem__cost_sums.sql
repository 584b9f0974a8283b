with terms as (select * from {{ ref('int_gem__cost_terms') }}),

outcomes as (select * from {{ ref('int_gem__cost_outcomes') }})

-- The pairs of terms are the normal equations' left side. A term paired with itself has their right side.
select
    terms.term,
    other_terms.term as other_term,
    {% for outcome in cost_outcomes() %}
        {{ exact_sum('terms.term_value * outcomes.observed_' ~ outcome) }} as observed_{{ outcome }},
    {% endfor %}
    {{ exact_sum('terms.term_value * other_terms.term_value') }} as product,
    count(*) as people
from terms
inner join terms as other_terms on terms.person_id = other_terms.person_id
left join outcomes on terms.person_id = outcomes.person_id and terms.term = other_terms.term
group by terms.term, other_terms.term
