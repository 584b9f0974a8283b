with gaps as (
    select * from {{ ref('int_gem__measure_statuses') }}
    where not in_numerator
)

{{ publish_with_payer('gaps') }}
