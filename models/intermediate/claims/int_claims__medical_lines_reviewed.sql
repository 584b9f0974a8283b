{% set staged = ref('stg_profiling__medical_lines') %}
{% set per_claim = setting('institutional_amounts') == 'per_claim' %}

with claims_to_review as (
    {{ claims_to_review(staged, 'service_date') }}
    {% if per_claim %}
        union all
        select claim_hash from {{ staged }}
        where claim_type = 'institutional'
    {% endif %}
),

lines_to_review as (
    select * from {{ staged }}
    where set_aside_reason is null and claim_hash in (select claims_to_review.claim_hash from claims_to_review)
),

reviewed as (
    {{ review_lines('lines_to_review', medical_line_columns(), reversal_key=[
        'person_id', 'claim_type', 'service_date', 'hcpcs_code', 'modifier', 'revenue_code', 'provider_id'
    ]) }}
),

-- Under per_claim, the lines of a claim that bear one amount share it. The first takes what is left over.
shared as (
    select
        *,
        {% if per_claim %}
            case when claim_type = 'institutional' and disposition = 'used' then count(*) over same_total else 1 end
                as sharing_lines,
            claim_line_number = min(claim_line_number) over same_total as takes_remainder
        {% else %}
            1 as sharing_lines,
            true as takes_remainder
        {% endif %}
    from reviewed
    window same_total as (partition by data_source, person_id, claim_id, disposition, amount)
),

shares as (
    select
        *,
        cast({{ whole_quotient('cast(amount * 10000 as bigint)', 'sharing_lines') }} * 0.0001 as decimal(18, 4))
            as share
    from shared
)

select
    source_file,
    disposition,
    {{ medical_line_columns() | reject('eq', 'amount') | join(', ') }},
    amount as amount_read,
    cast(case when takes_remainder then amount - share * (sharing_lines - 1) else share end as decimal(18, 4)) as amount
from shares
