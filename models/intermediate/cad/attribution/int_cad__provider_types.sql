with billing as (select * from {{ ref('int_claims__provider_billing') }}),

ranked as (
    select
        provider_id,
        specialty_code,
        row_number() over (
            partition by provider_id order by specialty_code is null asc, sum(all_lines) desc, specialty_code asc
        ) as place
    from billing
    where provider_id is not null
    group by provider_id, specialty_code
)

select
    provider_id,
    coalesce(specialty_code, 'unknown') as provider_type
from ranked
where place = 1
