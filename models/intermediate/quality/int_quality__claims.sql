-- noqa: disable=LT02
-- SQLFluff cannot follow indentation through a call block inside a loop.
with days as (select * from {{ ref('int_claims__daily_volume') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

spans as (
    select person_id, start_date, end_date from {{ ref('stg_profiling__enrollment_spans') }}
    where set_aside_reason is null
),

input_files as (select * from {{ ref('stg_profiling__input_files') }}),

medical as (
    select
        {% for column in [
            'line_count', 'professional_lines', 'lines_without_tin', 'lines_without_provider', 'lines_without_specialty',
            'lines_without_allowed_amount', 'negative_lines', 'negative_amount'
        ] %}
            coalesce(sum({{ column }}), 0) as {{ column }}{{ ',' if not loop.last }}
        {% endfor %}
    from days
),

pharmacy as (
    select
        count(*) as line_count,
        count(*) filter (where days_supply is null) as lines_without_days_supply,
        count(*) filter (where lacks_allowed_amount) as lines_without_allowed_amount,
        count(*) filter (where amount < 0) as negative_lines,
        sum(amount) filter (where amount < 0) as negative_amount
    from {{ ref('int_claims__pharmacy_lines') }}
),

empty_months as (
    {{ months_without_claims('periods', 'days', 'first_claim_date', 'last_claim_date') }}
),

multi_line_claims as (
    select min(amount) = max(amount) as repeats_one_amount
    from {{ ref('int_claims__medical_lines') }}
    where claim_type = 'institutional' and {{ setting('institutional_amounts') == 'per_line' }}
    group by claim_hash
    having count(*) > 1 and max(amount) > 0
)

{% for table_name, totals, lines, date_column in [
    ('medical_claim', 'medical', ref('int_claims__medical_lines'), 'service_date'),
    ('pharmacy_claim', 'pharmacy', ref('int_claims__pharmacy_lines'), 'dispensing_date'),
] %}
    {% call finding('unmatched_negative_lines', table_name, 'warning', 'negative_lines', 'negative_amount') %}
        [negative_lines] negative lines cancel no positive line. They are neither visits nor priced.
    {% endcall %}
    from {{ totals }} where negative_lines > 0
    union all
    {% call finding('missing_allowed_amount', table_name, 'warning', 'lines_without_allowed_amount') %}
        [{{ share_text('lines_without_allowed_amount', 'line_count') }}] lines have no allowed amount,
        so their paid amount stands in.
    {% endcall %}
    from {{ totals }} where lines_without_allowed_amount > 0
    union all
    {% call finding('claims_without_enrollment', table_name, 'bool_or(is_stranger)', 'count(*)', 'sum(amount)') %}
        [count(*)] lines fall outside every enrollment span of their person;
        [count(*) filter (where is_stranger)] of them are for people with no span at all.
    {% endcall %}
    from (
        select line.amount, line.person_id not in (select known.person_id from spans as known) as is_stranger
        from {{ lines }} as line
        left join spans
            on line.person_id = spans.person_id and line.{{ date_column }} between spans.start_date and spans.end_date
        where spans.person_id is null
    ) as unenrolled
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
        [{{ share_text(missing, 'professional_lines') }}] professional lines have no {{ label }}. {{ effect }}
    {% endcall %}
    from medical where {{ missing }} > 0
    union all
{% endfor %}

{% call finding('missing_days_supply', 'pharmacy_claim', 'warning', 'lines_without_days_supply') %}
    [{{ share_text('lines_without_days_supply', 'line_count') }}] fills have no days supply. Each costs its own amount.
{% endcall %}
from pharmacy where lines_without_days_supply > 0
union all
{% call finding('no_claims', 'medical_claim', 'warning', 0) %}
    There is no usable medical claim line, so there is nothing to attribute or price.
{% endcall %}
from medical where line_count = 0
union all
{% call finding('months_without_claims', 'medical_claim', 'warning', 'count(*)') %}
    [count(*)] months between the first claim and the last have none, from [min(month_name)] to [max(month_name)].
{% endcall %}
from empty_months having count(*) > 0
union all
-- The other layouts state where their amounts are. One claim in five is far more than chance gives.
{% set repeating = 'count(*) filter (where repeats_one_amount)' %}
{% call finding('claim_total_on_every_line', 'medical_claim', 'warning', repeating) %}
    [{{ share_text(repeating, 'count(*)') }}] institutional claims with several lines have the same amount on every line.
    If that is the claim total repeated, costs are overstated: set institutional_amounts to per_claim.
{% endcall %}
from multi_line_claims
where not exists (select 1 from input_files where input_files.input_layout in ('desynpuf', 'rif'))
having 5 * {{ repeating }} >= greatest(count(*), 1)
