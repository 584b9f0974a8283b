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
        [#negative_lines] lines have a negative amount that could not be matched to a payment for the same service. They
        do not count as visits and are not priced. Check whether the original payments are missing from the input.
    {% endcall %}
    from {{ totals }} where negative_lines > 0
    union all
    {% call finding('missing_allowed_amount', table_name, 'warning', 'lines_without_amount') %}
        {{ share_text('lines_without_amount', 'line_count') }} lines have no allowed amount, so their paid amount is
        used instead. Supply allowed_amount, or set cost_basis to paid.
    {% endcall %}
    from {{ totals }} where lines_without_amount > 0 and {{ setting('cost_basis') == 'allowed' }}
    union all
    {% call finding('unknown_claim_status', table_name, 'warning', 'sum(line_count)', 'sum(amount)') %}
        [#sum(line_count)] rows have a claim_status that is not recognized as paid, denied or reversed, most often
        "[left(max_by(shown, (line_count, claim_status)), 30)]". They count as paid. Change the status to denied on any
        that should not count.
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
    ('tin', 'tax identification number (TIN)', 'They do not count toward any GEM medical group. Supply billing_tin.'),
    ('provider', 'rendering provider',
        'They add no provider to a medical group, and do not count as visits in CAD attribution. '
        ~ 'Supply rendering_npi.'),
    ('specialty', 'specialty',
        'They do not count as visits in GEM attribution. Supply rendering_specialty_code or a provider table.'),
] %}
    {% set missing = 'lines_without_' ~ name %}
    {% call finding('missing_' ~ name, 'medical_claim', 'warning', missing) %}
        {{ share_text(missing, 'professional_lines') }} professional lines have no {{ label }}
        {{- ', or a placeholder of all zeros or all nines' if name != 'specialty' }}. {{ effect }}
    {% endcall %}
    from medical where {{ missing }} > 0
    union all
{% endfor %}

{% for table_name, key, names in [
    ('provider', 'provider_id', ref('stg_profiling__providers')),
    ('medical_group', 'tin', ref('stg_profiling__group_names')),
] %}
    {% call finding('several_names', table_name, 'warning', 'count(*)') %}
        [count(*)] values of {{ key }} have more than one name in {{ table_name }}. The reports use the name that sorts
        first. Keep one name for each.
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
    'filler_admission_date': 'have an admission date over a year before their claim starts. That date is taken for a '
        ~ 'placeholder and read as empty (rule C5). Such a claim counts as a stay only if its bill type says so, and '
        ~ 'the stay then starts when the claim does. Supply the true admission_date.',
    'service_code_as_procedure': 'have a CPT or HCPCS service code in a procedure_code column. Those columns are for '
        ~ 'ICD procedure codes, so the code matches nothing there (rule C1). Put it in hcpcs_code.',
    'adjustment_without_cancellation': 'are on CCLF adjustment claims whose earlier version was never cancelled. Both '
        ~ 'versions are counted, as CMS counts them, so the care may be counted twice. Look for a missing month of '
        ~ 'files.',
}.items() %}
    {% call finding(remark, 'medical_claim', 'warning', 'count(*)', 'sum(amount)') %}
        [#count(*)] lines {{ message }}
    {% endcall %}
    from remarked_lines where remark = '{{ remark }}' having count(*) > 0
    union all
{% endfor %}
{% call finding('withheld_payments', 'medical_claim', 'info', 'count(*)', 'sum(withheld_amount)') %}
    [#count(*)] lines had some or all of their payment withheld under capitation. The withheld amount counts as paid, in
    these totals and in every cost.
{% endcall %}
from {{ ref('stg_profiling__medical_lines') }} where withheld_amount is not null and set_aside_reason is null
having count(*) > 0
union all
{% call finding('missing_start_date', 'medical_claim', 'info', 'lines_without_start_date') %}
    [#lines_without_start_date] lines have no start date. Each is dated by its claim's end date or, if that is empty
    too, by its admission or discharge date.
{% endcall %}
from medical where lines_without_start_date > 0
union all
{% call finding('missing_days_supply', 'pharmacy_claim', 'warning', 'lines_without_days_supply') %}
    {{ share_text('lines_without_days_supply', 'line_count') }} prescription fills have no days supply, or one of more
    than a year. Each is counted at its own amount rather than at a standard price. Supply days_supply.
{% endcall %}
from pharmacy where lines_without_days_supply > 0
union all
{% call finding('no_claims', 'medical_claim', 'warning', 0) %}
    There is no usable medical claim line, so there is nothing to attribute or price. The rows_read and rows_set_aside
    rows of input_quality show what was read and what could not be used.
{% endcall %}
from medical where line_count = 0
