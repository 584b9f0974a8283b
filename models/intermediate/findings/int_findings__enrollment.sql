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
        [#count(*)] lines are dated outside their person's enrollment, and [#count(*) filter (where is_stranger)] of
        those are for people who are not in eligibility at all. The lines are kept. If these people were enrolled,
        supply the missing enrollment, and check that both tables use the same person_id.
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
        The build trusts death_date, so check that column, and check that person_crosswalk does not merge two people.
    {% endcall %}
    from {{ lines }} as line
    inner join deaths on line.person_id = deaths.person_id and line.service_date > deaths.last_likely_date
    having count(*) > 0
    union all
{% endfor %}

{% call finding('unknown_payer_types', 'eligibility', 'warning', 'sum(span_count)') %}
    [#sum(span_count)] enrollment rows have a payer_type that is not recognized, most often
    "[left(max_by(shown, (span_count, payer_type)), 30)]". They count as neither Medicare nor managed care. If any of
    them are Medicare, change their payer_type to medicare or medicare advantage.
{% endcall %}
from unknown_payers having count(*) > 0
union all
{% call finding('side_benefit_spans', 'eligibility', 'info', 'sum(span_count)') %}
    [#sum(span_count)] enrollment rows have a payer_type that names only a drug benefit or a supplement. They do not
    count as medical coverage (rule C7).
{% endcall %}
from payers where is_side_benefit having count(*) > 0
union all
{% for check_name, severity, condition, message in [
    ('death_without_date', 'warning', 'has_death_flag and death_date is null',
        'have a death_flag and no date of death, so they count as alive. Supply death_date.'),
    ('death_from_claim', 'info', 'is_death_from_claim',
        'have no death_date, but have a claim with patient status 20 (died). The end of that claim is used as their '
        ~ 'date of death (rule C7).'),
    ('missing_birth_date', 'warning', 'birth_date is null',
        'have no birth date, or one after the last claim. They are excluded from episodes, and from every measure '
        ~ 'that needs an age. Supply birth_date.'),
    ('one_id_two_people', 'warning', 'do_spans_disagree',
        'have enrollment rows that disagree on birth date or gender. The latest row is used, but two people may share '
        ~ 'one id, and then their claims are mixed. Find them in the table int_claims__people, and make person_id '
        ~ 'unique across sources.'),
] %}
    {% set cases = 'count(*) filter (where ' ~ condition ~ ')' %}
    {% call finding(check_name, 'eligibility', severity, cases) %}
        {{ share_text(cases, 'count(*)') }} people {{ message }}
    {% endcall %}
    from {{ ref('int_claims__people') }} having {{ cases }} > 0
    union all
{% endfor %}
{% call finding('not_in_cclf', 'eligibility', 'warning', 'count(distinct person_id)') %}
    [#count(distinct person_id)] people on the roster are in no beneficiary file (CCLF8) and have no claim, as happens
    when people decline data sharing. They would look healthy and unscreened, so they are excluded from every result. If
    they did not decline, supply the missing months of CCLF8.
{% endcall %}
from {{ ref('stg_profiling__enrollment_spans') }} where set_aside_reason = 'not_in_cclf' having count(*) > 0
union all
{% set managed = 'count(*) filter (where has_managed_care)' %}
{% call finding('mostly_managed_care', 'eligibility', 'warning', managed) %}
    {{ share_text(managed, 'count(*)') }} people have months in managed care. Both methods exclude those months, because
    their claims usually go to the plan. If the input is that plan's own claims, set managed_care to include.
{% endcall %}
from people having 2 * {{ managed }} > count(*)
union all
{% set open_ended = 'count(*) filter (where has_open_month)' %}
{% call finding('member_months', 'eligibility', open_ended ~ ' > 0', 'sum(member_months)') %}
    [#sum(member_months)] enrollment rows are member months (one row per person per month), and each is read as a whole
    month (rule C7). [#{{ open_ended }}] other people have a single row that starts on the 1st of a month and has no end
    date. They are read as still enrolled, so give an end date to any who have left.
{% endcall %}
from people having sum(member_months) > 0
