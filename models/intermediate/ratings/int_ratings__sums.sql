{% set subject = 'comparison, variant, peer_group, pool, is_pooled, subject_id' %}

with cases as (
    {{ with_peers_of_pools(
        ref('int_ratings__cases'), ['comparison', 'variant', 'peer_group'],
        ['observed', 'expected', 'chance_variance', 'min_cases'],
    ) }}
)

-- An expected value of zero or less is a failure of the risk model, and would count against the subject.
select
    {{ subject }},
    max(min_cases) as min_cases,
    {% for name, addend in {
        'observed_total': 'observed', 'expected_total': 'expected', 'observed_squares': 'observed * observed',
        'expected_squares': 'expected * expected', 'products': 'observed * expected',
    }.items() %}
        {{ exact_sum('case when expected > 0 then ' ~ addend ~ ' else 0 end') }} as {{ name }},
    {% endfor %}
    {{ exact_sum('case when expected > 0 then chance_variance end') }} as chance_variance,
    count(*) filter (where expected > 0) as cases,
    count(*) - count(*) filter (where expected > 0) as cases_left_out
from cases
group by {{ subject }}
