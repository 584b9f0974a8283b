with lines as (
    select
        row_id,
        is_denied,
        paid_date,
        max(case when is_denied then paid_date end) over (partition by {{ line_key() }}) as denial_date
    from {{ ref('int_claims__rows_in_review') }}
)

select
    row_id,
    'denied' as disposition
from lines
where is_denied or paid_date < denial_date
