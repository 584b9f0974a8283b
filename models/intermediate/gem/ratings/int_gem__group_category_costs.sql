{% set all_categories = 'expected_' ~ total_cost_categories() | join(' + expected_') %}

with totals as (
    select * from {{ ref('int_gem__group_outcomes') }}
    where level != 'clinician'
),

-- Each category is floored on its own, so their expected costs are scaled to add up to the group's.
categories as (
    {% for category in total_cost_categories() %}
        select
            level,
            subject_id,
            specialty,
            '{{ category }}' as category,
            patients,
            observed_{{ category }} as observed,
            coalesce(expected_{{ category }} * expected_cost / nullif({{ all_categories }}, 0), 0) as expected
        from totals
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

compared as (
    select
        level,
        subject_id,
        specialty,
        category,
        observed / patients as observed_per_patient,
        expected / patients as expected_per_patient,
        observed / nullif(expected, 0) as observed_to_expected,
        {{ ratio_of_others('observed', 'expected', 'level, specialty, category') }} as others_ratio
    from categories
),

peer_parts as (
    select *, cast(coalesce(expected_per_patient * others_ratio, 0) as decimal(27, 9)) as peer_part from compared
)

-- The peers' parts are scaled to the cost that the verdict is against, so that the differences add up to the group's.
select
    peer_parts.*,
    costs.peer_ratio * costs.expected_per_patient * cast(peer_parts.peer_part as double) / nullif(
        cast(sum(peer_parts.peer_part) over (partition by costs.level, costs.subject_id, costs.specialty) as double), 0
    ) as peer_per_patient
from peer_parts
inner join {{ ref('int_gem__group_costs') }} as costs
    on
        peer_parts.level = costs.level and peer_parts.subject_id = costs.subject_id
        and peer_parts.specialty = costs.specialty
