-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
{% set columns = [
    ('dual_status_code', 'dual_status_code', 'as not having Medicaid'),
    ('original_reason_entitlement_code', 'original_reason_entitlement_code', 'as entitled by age'),
    ('long_term_institutional_flag', 'long_term_institutional_flag', 'as living in the community'),
    ('medicare_status_code', 'has_esrd_status', 'as not having end-stage renal disease'),
] %}

with people as (select * from {{ ref('int_gem__risk_people') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

untyped_lines as (
    select line.person_id
    from {{ ref('int_claims__medical_lines') }} as line
    inner join periods on line.service_date between periods.prior_year_start and periods.year_start - 1
    where
        {{ setting('gem_rules') == 'current' }}
        and line.claim_type = 'institutional'
        and line.bill_type_code is null
        and line.stay_type is null
        and line.person_id in (select people.person_id from people where not people.is_new_enrollee)
)

{% set new = 'count(*) filter (where is_new_enrollee)' %}
{% call finding('gem_risk_new_enrollees', 'eligibility', '2 * ' ~ new ~ ' > count(*)', new) %}
    {{ share_text(new, 'count(*)') }} eligible people lack a month of medical coverage in the prior year. They are
    scored as new enrollees, so their risk scores use none of their diagnoses. If they were covered, supply that year's
    enrollment.
{% endcall %}
from people having {{ new }} > 0
union all
{% set unscored = 'count(*) filter (where not can_be_scored)' %}
{% call finding('gem_risk_without_score', 'eligibility', 'warning', unscored) %}
    {{ share_text(unscored, 'count(*)') }} eligible people have no risk score, because their sex or age is unknown.
    Their expected cost uses the mean score of the people who have one, if anyone does. Supply gender and birth_date.
{% endcall %}
from people having {{ unscored }} > 0
union all
{% for name, value, effect in columns %}
    {% set lacking = 'count(*) - count(' ~ value ~ ')' %}
    {% call finding('gem_risk_lacks_' ~ name, 'eligibility', 'count(' ~ value ~ ') = 0', lacking) %}
        {{ share_text(lacking, 'count(*)') }} eligible people have no {{ name }} for the period, so risk adjustment
        counts them {{ effect }}. If you have that value, supply it in eligibility.
    {% endcall %}
    from people having {{ lacking }} > 0
    union all
{% endfor %}
{% call finding('gem_risk_lacks_bill_type_code', 'medical_claim', 'warning', 'count(*)') %}
    [#count(*)] facility lines of the prior year have no bill_type_code and are not part of a stay. The bill type
    decides whether a risk score may use a claim's diagnoses, so the scores may miss conditions. Supply bill_type_code.
{% endcall %}
from untyped_lines having count(*) > 0
union all
{% call finding('gem_risk_outside_code_years', 'gem_risk_scores', 'warning') %}
    Risk scores use the diagnoses from [prior_year_start] to [year_start - 1], but the bundled table gem__v28_diagnoses
    has only the codes in use from October 2021 to September 2026. A code that was retired earlier or added later counts
    toward no condition, so some scores may be too low.
{% endcall %}
from periods
where (prior_year_start < date '2021-10-01' or year_start > date '2026-10-01') and exists (select 1 from people)
