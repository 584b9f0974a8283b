with totals as (
    select
        {% for use in uses_of_care() %}
            {{ ratio_of_others('observed_' ~ use, 'expected_' ~ use, 'level, specialty') }} as others_{{ use }}_ratio,
        {% endfor %}
        *
    from {{ ref('int_gem__group_outcomes') }}
),

prior_year as (select * from {{ ref('int_gem__prior_year') }}),

claim_kinds as (select * from {{ ref('int_gem__claim_kinds') }}),

ratings as (
    {{ ratings_at_each_level(ref('int_ratings__ratings'), 'gem_cost') }}
)

select
    totals.level,
    totals.subject_id,
    totals.specialty,
    totals.patients,
    totals.observed_cost / totals.patients as observed_per_patient,
    totals.expected_cost / totals.patients as expected_per_patient,
    {% for use in uses_of_care() %}
        case when claim_kinds.shows_{{ use }} then 1000 * totals.observed_{{ use }} / totals.patients end
            as {{ use }}_per_1000,
        case when claim_kinds.shows_{{ use }} then 1000 * totals.expected_{{ use }} / totals.patients end
            as expected_{{ use }}_per_1000,
        totals.others_{{ use }}_ratio,
    {% endfor %}
    totals.observed_cost / nullif(totals.expected_cost, 0) as observed_to_expected,
    -- The rating is against the specialty's usual cost for such patients. This puts it on the scale of O/E.
    {% for name in ['peer_ratio', 'shrunken_ratio', 'shrunken_ci_low', 'shrunken_ci_high'] %}
        ratings.{{ name }} * ratings.expected_total / nullif(totals.expected_cost, 0) as {{ name }},
    {% endfor %}
    ratings.reliability,
    {{ gap_columns('ratings.') }},
    (ratings.shrunken_ratio - ratings.peer_ratio) * ratings.expected_total as excess_cost,
    (ratings.shrunken_ci_low - ratings.peer_ratio) * ratings.expected_total as excess_cost_low,
    (ratings.shrunken_ci_high - ratings.peer_ratio) * ratings.expected_total as excess_cost_high,
    {{ group_verdict('ratings') }} as verdict,
    {{ conclusion_of(group_verdict('ratings'), 'ratings.') }} as conclusion,
    prior_year.prior_year_share
from totals
cross join prior_year
cross join claim_kinds
inner join ratings
    on totals.level = ratings.level and totals.subject_id = ratings.subject_id and totals.specialty = ratings.peer_group
