-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
with spans as (select * from {{ ref('int_claims__spans') }}),

-- Two months, since some files give only the month of death, and rentals are billed on after it.
deaths as (
    select person_id, death_date + 62 as last_likely_date from {{ ref('int_claims__people') }}
    where death_date < date '2200-01-01'
),

unknown_payers as (
    select payer_type, count(*) as span_count
    from spans
    where
        not is_medicare
        and not {{ matches_pattern(
            'payer_type', '.*(ADVANTAGE|COMMERCIAL|MEDICAID|SELF.?(INSURED|FUNDED)|EMPLOYER|EXCHANGE|MARKETPLACE|TRICARE|CHIP).*'
        ) }}
    group by payer_type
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
    "[left(max_by(payer_type, (span_count, payer_type)), 30)]". They count as neither Medicare nor managed care. Write
    medicare or medicare advantage for any that are.
{% endcall %}
from unknown_payers having count(*) > 0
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
