-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
with stays as (
    select * from {{ ref('int_stays__stays') }}
    where stay_type = 'inpatient'
),

-- A DRG matters only to prices.
priced_stays as (
    select * from stays
    where exists (select 1 from {{ ref('int_claims__price_windows') }})
),

stay_claims as (select * from {{ ref('int_stays__claims') }}),

claims_with_rooms as (
    select line.claim_hash, sum(line.amount) as amount
    from {{ ref('int_claims__medical_lines') }} as line
    anti join stay_claims using (claim_hash)
    where line.claim_type = 'institutional'
    group by line.claim_hash
    having count(line.drg_code) > 0 and bool_or(line.revenue_code between '0100' and '0219')
)

{% for check_name, relation, condition, message in [
    ('missing_drg', 'priced_stays', 'drg_code is null',
        'stays have no diagnosis-related group (DRG). They are priced by diagnosis category instead. Supply drg_code.'),
    ('missing_drg_type', 'priced_stays', "drg_code_type = 'unknown-drg'",
        'stays have a drg_code, but no drg_code_type to say which system of diagnosis-related groups it is from. They '
        ~ 'are priced separately from the other stays, and never from drg_price. Supply drg_code_type.'),
    ('discharge_before_admission', 'stay_claims', 'ends_before_it_starts',
        'claims for stays end before they start. Each is read as ending on its first day. Check admission_date '
        ~ 'and discharge_date.'),
    ('missing_stay_date', 'stay_claims', 'lacks_date',
        'claims for stays have no start or no end date. Each is read as lasting from its earliest date to its latest, '
        ~ 'and is never treated as a one-day stay. Supply admission_date and discharge_date.'),
] %}
    {% set cases = 'count(*) filter (where ' ~ condition ~ ')' %}
    {% call finding(check_name, 'medical_claim', 'warning', cases, 'sum(amount) filter (where ' ~ condition ~ ')') %}
        {{ share_text(cases, 'count(*)') }} {{ message }}
    {% endcall %}
    from {{ relation }} having {{ cases }} > 0
    union all
{% endfor %}
{% call finding('stays_not_formed', 'medical_claim', 'warning', 'count(*)', 'sum(amount)') %}
    [#count(*)] facility claims have a drg_code and a room charge, but are not marked as inpatient. They are priced as
    outpatient care and do not count as admissions. If they are stays, give them bill type 11x, or an admission date and
    no bill type (rule C5).
{% endcall %}
from claims_with_rooms having count(*) > 0
union all
{% call finding('reversed_stays', 'medical_claim', 'info', 'sum(line_count)', 'sum(amount)') %}
    [#sum(line_count)] lines are on stays whose payments and credits add up to zero. Those stays are treated as
    reversed, and are not counted (rule C5).
{% endcall %}
from stay_claims where is_reversed having count(*) > 0
union all
{% call finding('negative_stays', 'medical_claim', 'warning', 'count(*)', 'sum(amount)') %}
    [#count(*)] stays have credits greater than their payments. They count as stays, but are not priced. Check whether
    their original claims are missing from the input.
{% endcall %}
from {{ ref('int_stays__stays') }} where amount < 0 having count(*) > 0
