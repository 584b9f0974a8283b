with claims as (select * from {{ ref('int_claims__facility_claims') }}),

payments as (select * from {{ ref('int_claims__whole_payments') }}),

habits as (
    select
        *,
        case when data_source = '' then 'the claims' else 'data source ' || data_source end as source_name
    from {{ ref('int_claims__facility_habits') }}
),

repeated_payments as (
    select claims.lines_with_amount - 1 as line_count, claims.service_amount - payments.payment as amount
    from payments
    inner join claims using (data_source, person_id, claim_id)
    where claims.lines_with_amount > 0 and claims.service_amount != payments.payment
)

{% call finding('claim_totals_dropped', 'medical_claim', 'info', 'sum(total_lines)', 'sum(total_amount)') %}
    [#sum(total_lines)] lines of revenue code 0001 are their claim's total. Their amounts are dropped, so that the claim
    is not counted twice (rule C9).
{% endcall %}
from claims where total_lines > 0 and lines_with_amount > 0 having count(*) > 0
union all
{% call finding('claim_totals_repeated', 'medical_claim', 'info', 'sum(line_count)', 'sum(amount)') %}
    [#sum(line_count)] lines repeat their claim's total, which is counted once (rule C9).
{% endcall %}
from repeated_payments having count(*) > 0
union all
{% call finding('claims_paid_as_a_whole', 'medical_claim', 'info', 'count(*)', 'sum(payment)') %}
    [#count(*)] facility claims have one payment for the whole claim rather than one for each line. Unless the claim is
    part of a stay, that payment is assigned to its main service (rule C9).
{% endcall %}
from payments having count(*) > 0
union all
{% set shaped = 'greatest(outpatient_on_first_line, outpatient_on_every_line)' %}
{% call finding('institutional_amounts_chosen', 'medical_claim', 'info', shaped) %}
    institutional_amounts is taken to be [institutional_amounts] for [source_name], because
    {{ share_text(shaped, 'outpatient_claims') }} paid outpatient claims with several lines have
    [case when institutional_amounts = 'per_claim' then 'the same amount on every line'
    else 'an amount on the first line only' end]. If that is not the claim's total, set institutional_amounts to
    per_line.
{% endcall %}
from habits where institutional_amounts != 'per_line' and {{ setting('institutional_amounts') == 'auto' }}
union all
-- One claim in five is far more than chance gives.
{% call finding('claim_total_on_every_line', 'medical_claim', 'warning', 'on_every_line') %}
    In [source_name], {{ share_text('on_every_line', 'claims') }} institutional claims with several lines have the same
    amount on every line. If that is the claim total repeated, costs are overstated: set institutional_amounts to
    per_claim.
{% endcall %}
from habits where institutional_amounts != 'per_claim' and 5 * on_every_line >= greatest(claims, 1)
union all
{% call finding('claim_total_on_first_line', 'medical_claim', 'warning', 'outpatient_on_first_line') %}
    In [source_name], {{ share_text('outpatient_on_first_line', 'outpatient_claims') }} outpatient claims with several
    lines have an amount on the first line only. The amount is priced as that line's service. If it is really the
    claim's total, set institutional_amounts to first_line. If not, set it to per_line.
{% endcall %}
from habits
where
    institutional_amounts = 'per_line'
    and 2 * outpatient_on_first_line > outpatient_claims
    and {{ setting('institutional_amounts') == 'auto' }}
