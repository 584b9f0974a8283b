with lines as (
    select
        *,
        coalesce(revenue_code != '0001', true) as is_service
    from {{ ref('int_claims__services') }}
    where claim_type = 'institutional'
),

claims as (
    select
        claim_hash,
        data_source,
        person_id,
        claim_id,
        bool_or(stay_type is not null) as is_stay,
        bool_or(is_paid_whole) as is_paid_whole,
        count(*) filter (where is_service) as service_lines,
        count(*) filter (where is_service and amount != 0) as lines_with_amount,
        min(claim_line_number) filter (where is_service) as first_line,
        max(claim_line_number) filter (where is_service and amount != 0) as last_line_with_amount,
        min(amount) filter (where is_service and amount != 0) as lowest_amount,
        max(amount) filter (where is_service and amount != 0) as highest_amount,
        sum(case when is_service then amount else 0 end) as service_amount,
        count(*) filter (where not is_service and amount != 0) as total_lines,
        sum(case when is_service then 0 else amount end) as total_amount
    from lines
    group by claim_hash, data_source, person_id, claim_id
)

select
    claim_hash,
    data_source,
    person_id,
    claim_id,
    is_stay,
    is_paid_whole,
    service_lines,
    lines_with_amount,
    last_line_with_amount = first_line as is_on_first_line_alone,
    case when lowest_amount = highest_amount then lowest_amount end as only_amount,
    service_amount,
    total_lines,
    total_amount
from claims
where lines_with_amount + total_lines > 0
