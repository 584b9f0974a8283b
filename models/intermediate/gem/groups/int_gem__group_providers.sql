with billing as (select * from {{ ref('int_gem__billing') }}),

group_specialties as (select * from {{ ref('int_gem__group_specialties') }}),

roster_lines as (
    select
        billing.tin,
        billing.provider_id,
        billing.specialty_code,
        group_specialties.specialty,
        sum(billing.year_lines + case when group_specialties.lookback_months > 0 then billing.lookback_lines else 0 end)
            as line_count
    from billing
    inner join group_specialties
        on
            billing.tin = group_specialties.tin and billing.is_clinic = group_specialties.is_clinic
            and billing.specialty_code is not distinct from group_specialties.specialty_code
    where billing.provider_id is not null
    group by billing.tin, billing.provider_id, billing.specialty_code, group_specialties.specialty
),

-- Only a clinic's line can lack a specialty code.
ranked as (
    select
        *,
        row_number() over (
            partition by tin, provider_id
            order by specialty_code is null asc, line_count desc, specialty_code asc, specialty asc nulls last
        ) as place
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
