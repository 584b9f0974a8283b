-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
{% set is_current = setting('gem_rules') == 'current' %}
{% set without_claims = 'age, sex and enrollment' if is_current else 'age and sex' %}

with people as (select * from {{ ref('int_gem__cost_people') }}),

prior_year as (select * from {{ ref('int_gem__prior_year') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

-- A roster may go on listing people who died before the year.
dying as (
    select beneficiaries.person_id
    from {{ ref('int_gem__beneficiaries') }} as beneficiaries
    cross join periods
    left join {{ ref('int_claims__people') }} as known on beneficiaries.person_id = known.person_id
    where (beneficiaries.died or beneficiaries.hospice) and coalesce(known.death_date >= periods.year_start, true)
),

claim_kinds as (select * from {{ ref('int_gem__claim_kinds') }}),

supplied_prices as (select * from {{ ref('int_prices__supplied') }})

{% call finding('gem_cost_prior_year_not_covered', 'medical_claim', 'warning', 'round(12 * (1 - prior_year_share))') %}
    Total cost is adjusted for the conditions diagnosed in the prior year, which starts on [prior_year_start], but the
    claims cover [cast(round(100 * prior_year_share) as int)]% of that year's months.
    [case when prior_year_share = 0 then 'Cost is adjusted for {{ without_claims }} alone'
    else 'Some conditions are missed' end], so a group with sicker patients will look costly. Supply that year's claims.
{% endcall %}
from prior_year cross join periods where prior_year.prior_year_share < 1 and exists (select 1 from people)
union all
{% set uncovered = 'count(*) filter (where not was_covered_year_before)' %}
{% call finding('gem_cost_without_prior_coverage', 'eligibility', '2 * ' ~ uncovered ~ ' > count(*)', uncovered) %}
    {{ share_text(uncovered, 'count(*)') }} eligible people were not covered throughout the prior year, so their
    conditions may be unknown. The model of expected cost has a separate term for such people. If they were covered,
    supply that year's enrollment.
{% endcall %}
from people having {{ uncovered }} > 0 and {{ not is_current }}
union all
{% call finding('gem_cost_leaves_out_the_dying', 'gem_beneficiary_costs', 'info', 'count(*)') %}
    [#count(*)] people died or were in hospice in the year. GEM excludes them, so their cost is not in any group's total
    cost.
{% endcall %}
from dying where exists (select 1 from people) having count(*) > 0
union all
{% for use, claims in {
    'admissions': 'hospital stays',
    'emergency_visits': 'outpatient facility claims or emergency visits in the year',
    'post_acute_days': 'nursing, rehabilitation or long-term care stays',
}.items() %}
    {% call finding('gem_cost_lacks_' ~ use, 'medical_claim', 'info') %}
        The input has no {{ claims }}, so the groups' {{ use }}_per_1000 is empty and total cost does not include that
        care. If you have such claims, add them to medical_claim.
    {% endcall %}
    from claim_kinds where not shows_{{ use }} and exists (select 1 from people)
    union all
{% endfor %}
{% call finding('gem_cost_without_cpi', 'gem_beneficiary_costs', 'warning') %}
    The supplied prices of stays are adjusted for inflation to the measurement year, but the bundled Consumer Price
    Index lacks a year that is needed. Total cost uses the nearest year's index instead. To fix this, add the year to
    the seed claims__cpi.
{% endcall %}
from supplied_prices where price_window = 'total_cost' and lacks_cpi having count(*) > 0
