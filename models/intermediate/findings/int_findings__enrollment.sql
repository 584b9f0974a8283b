-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
with spans as (select * from {{ ref('int_claims__spans') }}),

-- Two months, since some files give only the month of death, and rentals are billed on after it.
deaths as (
    select person_id, death_date + 62 as last_likely_date from {{ ref('int_claims__people') }}
    where death_date < date '2200-01-01'
),

payers as (
    select payer_type, is_medicare, is_side_benefit, count(*) as span_count from spans
    group by payer_type, is_medicare, is_side_benefit
),

unknown_payers as (
    select payer_type, span_count, {{ quotable('payer_type', is_word=true) }} as shown
    from payers
    where
        not is_medicare
        and not is_side_benefit
        and not {{ matches_pattern(
            'payer_type', '.*(ADVANTAGE|COMMERCIAL|MEDICAID|SELF.?(INSURED|FUNDED)|EMPLOYER|EXCHANGE|MARKETPLACE|TRICARE|CHIP).*'
        ) }}
),

people as (
    select
        bool_or(is_managed_care) as has_managed_care,
        sum(cast(is_member_month as int)) as member_months,
        bool_or(day(start_date) = 1 and end_date = date '9999-12-31') as has_open_month
    from spans
    group by person_id
)

{% for table_name, lines in [
    ('medical_claim', ref('int_claims__medical_lines')), ('pharmacy_claim', ref('int_claims__pharmacy_lines')),
] %}
    {% call finding('claims_without_enrollment', table_name, 'bool_or(is_stranger)', 'count(*)', 'sum(amount)') %}
        [#count(*)] lines fall outside every enrollment span of their person;
        [#count(*) filter (where is_stranger)] of them are for people with no span at all.
    {% endcall %}
    from (
        select line.amount, line.person_id not in (select known.person_id from spans as known) as is_stranger
        from {{ lines }} as line
        left join spans
            on line.person_id = spans.person_id and line.service_date between spans.start_date and spans.end_date
        where spans.person_id is null
    ) as unenrolled
    having count(*) > 0
    union all
    {% call finding('claims_after_death', table_name, 'warning', 'count(*)', 'sum(line.amount)') %}
        [#count(*)] lines of [#count(distinct line.person_id)] people are dated more than two months after their death.
        Both methods go by death_date, so check it, and any person_crosswalk.
    {% endcall %}
    from {{ lines }} as line
    inner join deaths on line.person_id = deaths.person_id and line.service_date > deaths.last_likely_date
    having count(*) > 0
    union all
{% endfor %}

{% call finding('unknown_payer_types', 'eligibility', 'warning', 'sum(span_count)') %}
    [#sum(span_count)] spans have a payer_type that is not known, most often
    "[left(max_by(shown, (span_count, payer_type)), 30)]". They count as neither Medicare nor managed care. Write
    medicare or medicare advantage for any that are.
{% endcall %}
from unknown_payers having count(*) > 0
union all
{% call finding('side_benefit_spans', 'eligibility', 'info', 'sum(span_count)') %}
    [#sum(span_count)] spans have a payer_type that names only a drug benefit or a supplement. They give no medical
    coverage (rule C7).
{% endcall %}
from payers where is_side_benefit having count(*) > 0
union all
{% for check_name, severity, condition, message in [
    ('death_without_date', 'warning', 'has_death_flag and death_date is null',
        'have a death_flag and no date of death, so they count as alive. Supply death_date.'),
    ('death_from_claim', 'info', 'is_death_from_claim',
        'have no death_date, and are taken to have died at a discharge with patient status 20 (rule C7).'),
    ('missing_birth_date', 'warning', 'birth_date is null',
        'have no birth date, or one after the last claim. They are in no episode and no measure that needs an age. '
        ~ 'Supply birth_date.'),
    ('one_id_two_people', 'warning', 'do_spans_disagree',
        'have spans that disagree on birth date or gender. The latest stands, but one id may be two people whose claims '
        ~ 'are now mixed. Find them in int_claims__people, and make person_id unique across sources.'),
] %}
    {% set cases = 'count(*) filter (where ' ~ condition ~ ')' %}
    {% call finding(check_name, 'eligibility', severity, cases) %}
        {{ share_text(cases, 'count(*)') }} people {{ message }}
    {% endcall %}
    from {{ ref('int_claims__people') }} having {{ cases }} > 0
    union all
{% endfor %}
{% call finding('not_in_cclf', 'eligibility', 'warning', 'count(distinct person_id)') %}
    [#count(distinct person_id)] people on the roster are in no CCLF8 and have no claim, as when they declined data
    sharing. They would pass for healthy and unscreened, so they are in no result. If they did not decline, supply the
    missing months of CCLF8.
{% endcall %}
from {{ ref('stg_profiling__enrollment_spans') }} where set_aside_reason = 'not_in_cclf' having count(*) > 0
union all
{% set managed = 'count(*) filter (where has_managed_care)' %}
{% call finding('mostly_managed_care', 'eligibility', 'warning', managed) %}
    {{ share_text(managed, 'count(*)') }} people have managed-care months, which both methods leave out because
    their claims go to a plan. If these are that plan's own claims, set managed_care to include.
{% endcall %}
from people having 2 * {{ managed }} > count(*)
union all
{% set open_ended = 'count(*) filter (where has_open_month)' %}
{% call finding('member_months', 'eligibility', open_ended ~ ' > 0', 'sum(member_months)') %}
    [#sum(member_months)] rows are member months, and each is read as a whole month (rule C7). [#{{ open_ended }}] other
    people have a lone row from the 1st of a month with no end, and are read as still enrolled: give an end date to any
    who are not.
{% endcall %}
from people having sum(member_months) > 0
