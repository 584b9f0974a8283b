with in_review as (select * from {{ ref('int_claims__rows_in_review') }}),

gone as (select * from {{ ref('int_claims__step_7_unpaid_twins') }}),

step_4 as (select * from {{ ref('int_claims__step_4_credits') }}),

credits as (
    {{ credits_by_row('step_4') }}
)

select
    in_review.table_name,
    in_review.source_file,
    coalesce(gone.disposition, 'used') as disposition,
    {% for column in reviewed_columns() if column != 'amount' %}
        in_review.{{ column }},
    {% endfor %}
    in_review.fill_date,
    in_review.file_date,
    in_review.amount as amount_read,
    cast(in_review.amount + coalesce(credits.amount, 0) as decimal(18, 4)) as amount
from in_review
left join gone on in_review.row_id = gone.row_id
left join credits on in_review.row_id = credits.row_id
-- Staging has already set these aside.
where not in_review.is_denied
