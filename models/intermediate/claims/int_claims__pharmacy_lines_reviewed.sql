{% set staged = ref('stg_profiling__pharmacy_lines') %}

with claims_to_review as (
    {{ claims_to_review(staged, 'dispensing_date') }}
),

lines_to_review as (
    select * from {{ staged }}
    where set_aside_reason is null and claim_hash in (select claims_to_review.claim_hash from claims_to_review)
),

reviewed as (
    {{ review_lines(
        'lines_to_review', pharmacy_line_columns(), reversal_key=['person_id', 'dispensing_date', 'ndc_code']
    ) }}
)

select
    source_file,
    disposition,
    {{ pharmacy_line_columns() | join(', ') }},
    amount as amount_read
from reviewed
