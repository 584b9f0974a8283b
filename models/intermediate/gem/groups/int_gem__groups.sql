with tins as (select * from {{ ref('int_gem__tins') }}),

rosters as (select * from {{ ref('int_gem__group_providers') }}),

sizes as (
    select
        tin,
        count(*) as group_size
    from rosters
    group by tin
)

select
    tins.tin,
    tins.exclusion_reason is null as is_medical_group,
    case when tins.exclusion_reason is null then coalesce(sizes.group_size, 0) end as group_size,
    tins.exclusion_reason,
    tins.plurality_specialty,
    tins.line_count,
    tins.listed_line_count,
    tins.listed_provider_count,
    tins.physician_count,
    tins.is_listed,
    tins.provider_count,
    tins.clinic_line_count,
    tins.is_facility_id
from tins
left join sizes on tins.tin = sizes.tin
