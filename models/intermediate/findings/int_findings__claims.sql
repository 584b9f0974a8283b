-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
with days as (select * from {{ ref('int_claims__daily_volume') }}),

medical as (
    select
        {% for column in [
            'line_count', 'professional_lines', 'lines_without_tin', 'lines_without_provider', 'lines_without_specialty',
            'lines_without_start_date', 'lines_without_amount', 'negative_lines', 'negative_amount'
        ] %}
            coalesce(sum({{ column }}), 0) as {{ column }}{{ ',' if not loop.last }}
        {% endfor %}
    from days
),

pharmacy as (
    select
        count(*) as line_count,
        count(*) filter (where days_supply is null) as lines_without_days_supply,
        count(*) filter (where lacks_amount) as lines_without_amount,
        count(*) filter (where amount < 0) as negative_lines,
        sum(amount) filter (where amount < 0) as negative_amount
    from {{ ref('int_claims__pharmacy_lines') }}
),

remarked_lines as (
    select {{ each_word('remarks', '|') }} as remark, amount
    from {{ ref('stg_profiling__medical_lines') }}
    where remarks is not null and set_aside_reason is null
)

{% for table_name, totals, staged in [
    ('medical_claim', 'medical', ref('stg_profiling__medical_lines')),
    ('pharmacy_claim', 'pharmacy', ref('stg_profiling__pharmacy_lines')),
] %}
    {% call finding('unmatched_negative_lines', table_name, 'warning', 'negative_lines', 'negative_amount') %}
        [#negative_lines] negative lines cancel no positive line and come off none. They are neither visits nor priced.
    {% endcall %}
    from {{ totals }} where negative_lines > 0
    union all
    {% call finding('missing_allowed_amount', table_name, 'warning', 'lines_without_amount') %}
        {{ share_text('lines_without_amount', 'line_count') }} lines have no allowed amount,
        so their paid amount stands in.
    {% endcall %}
    from {{ totals }} where lines_without_amount > 0 and {{ setting('cost_basis') == 'allowed' }}
    union all
    {% call finding('unknown_claim_status', table_name, 'warning', 'sum(line_count)', 'sum(amount)') %}
        [#sum(line_count)] rows have a claim_status that is neither paid nor denied, most often
        "[left(max_by(shown, (line_count, claim_status)), 30)]". They count as paid. Write denied for any that
        should not.
    {% endcall %}
    from (
        select *, {{ quotable('claim_status', is_word=true) }} as shown
        from (
            select claim_status, count(*) as line_count, sum(amount) as amount from {{ staged }}
            group by claim_status
        ) as statuses
    ) as quoted
    where
        not ({{ is_denial('claim_status') }} or {{ is_reversal('claim_status') }} or {{ is_payment('claim_status') }})
    having count(*) > 0
    union all
{% endfor %}

{% for name, label, effect in [
    ('tin', 'TIN', 'They count toward no GEM group.'),
    ('provider', 'rendering provider', 'They are on no roster and are no CAD visit.'),
    ('specialty', 'specialty', 'They are no GEM visit. Supply rendering_specialty_code or a provider table.'),
] %}
    {% set missing = 'lines_without_' ~ name %}
    {% call finding('missing_' ~ name, 'medical_claim', 'warning', missing) %}
        {{ share_text(missing, 'professional_lines') }} professional lines have no {{ label }}
        {{- ', or a filler of zeros or nines' if name != 'specialty' }}. {{ effect }}
    {% endcall %}
    from medical where {{ missing }} > 0
    union all
{% endfor %}

{% for table_name, key, names in [
    ('provider', 'provider_id', ref('stg_profiling__providers')),
    ('medical_group', 'tin', ref('stg_profiling__group_names')),
] %}
    {% call finding('several_names', table_name, 'warning', 'count(*)') %}
        [count(*)] values of {{ key }} have more than one name. The reports use the first in order: keep one.
    {% endcall %}
    from {{ names }}
    where
        has_several_names
        {% if table_name == 'provider' %}
            and provider_id in (select lines.provider_id from {{ ref('stg_profiling__medical_lines') }} as lines)
        {% endif %}
    having count(*) > 0
    union all
{% endfor %}

{% for remark, message in {
    'filler_admission_date': 'have an admission date over a year before their claim starts, which is read as empty '
        ~ '(rule C5). Such a stay runs from the start of its claim, and takes a bill type to be a stay at all. '
        ~ 'Supply the true admission_date.',
    'service_code_as_procedure': 'have a CPT or HCPCS code in an ICD procedure column, where it matches nothing '
        ~ '(rule C1). Put it in hcpcs_code.',
    'adjustment_without_cancellation': 'are on CCLF adjustments whose earlier version was never cancelled. Both count, '
        ~ 'as CMS adds them up, so the care may be counted twice. Look for a missing month of files.',
}.items() %}
    {% call finding(remark, 'medical_claim', 'warning', 'count(*)', 'sum(amount)') %}
        [#count(*)] lines {{ message }}
    {% endcall %}
    from remarked_lines where remark = '{{ remark }}' having count(*) > 0
    union all
{% endfor %}
{% call finding('withheld_payments', 'medical_claim', 'info', 'count(*)', 'sum(withheld_amount)') %}
    [#count(*)] lines had payment withheld under capitation. It counts as paid, in this account and in every cost.
{% endcall %}
from {{ ref('stg_profiling__medical_lines') }} where withheld_amount is not null and set_aside_reason is null
having count(*) > 0
union all
{% call finding('missing_start_date', 'medical_claim', 'info', 'lines_without_start_date') %}
    [#lines_without_start_date] lines have no start date, and are dated by their claim's end date, else by its stay.
{% endcall %}
from medical where lines_without_start_date > 0
union all
{% call finding('missing_days_supply', 'pharmacy_claim', 'warning', 'lines_without_days_supply') %}
    {{ share_text('lines_without_days_supply', 'line_count') }} fills have no days supply, or one of more than a year.
    Each costs its own amount.
{% endcall %}
from pharmacy where lines_without_days_supply > 0
union all
{% call finding('no_claims', 'medical_claim', 'warning', 0) %}
    There is no usable medical claim line, so there is nothing to attribute or price.
{% endcall %}
from medical where line_count = 0
