with billing as (select * from {{ ref('int_claims__provider_billing') }}),

group_specialties as (select * from {{ ref('int_gem__group_specialties') }}),

roster_lines as (
    select
        billing.tin,
        billing.provider_id,
        billing.specialty_code,
        group_specialties.specialty,
        billing.year_lines + case when group_specialties.lookback_months > 0 then billing.lookback_lines else 0 end
            as line_count
    from billing
    inner join group_specialties using (tin, specialty_code)
    where billing.provider_id is not null
),

ranked as (
    select
        *,
        row_number() over (partition by tin, provider_id order by line_count desc, specialty_code asc) as place
    from roster_lines
    where line_count > 0
)

select
    tin,
    provider_id,
    specialty_code,
    specialty
from ranked
where place = 1
