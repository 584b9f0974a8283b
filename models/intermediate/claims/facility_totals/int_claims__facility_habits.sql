{% set requested = setting('institutional_amounts') %}

with claims as (
    select
        data_source,
        is_stay,
        service_lines > 1 and service_amount > 0 as shows_shape,
        is_on_first_line_alone,
        only_amount is not null and lines_with_amount = service_lines as is_on_every_line
    from {{ ref('int_claims__facility_claims') }}
    where is_paid_whole is null
),

sources as (
    select
        data_source,
        count(*) filter (where shows_shape) as claims,
        count(*) filter (where shows_shape and is_on_every_line) as on_every_line,
        count(*) filter (where shows_shape and not is_stay) as outpatient_claims,
        count(*) filter (where shows_shape and not is_stay and is_on_every_line) as outpatient_on_every_line,
        count(*) filter (where shows_shape and not is_stay and is_on_first_line_alone) as outpatient_on_first_line
    from claims
    group by data_source
)

select
    *,
    case
        when {{ requested != 'auto' }} then '{{ requested }}'
        when outpatient_claims < 20 then 'per_line'
        when 10 * outpatient_on_first_line > 9 * outpatient_claims then 'first_line'
        when 10 * outpatient_on_every_line > 9 * outpatient_claims then 'per_claim'
        else 'per_line'
    end as institutional_amounts
from sources
