with memberships as (
    select {{ fixed_width_code('tin', 9) }} as tin, nullif(trim(organization), '') as organization
    from {{ input_table('medical_group') }}
)

-- A TIN that is given to several organizations is counted in none, and the build warns.
select
    tin,
    case when min(organization) = max(organization) then min(organization) end as organization,
    {{ sorted_list('organization') }} as organizations_named
from memberships
where organization is not null and tin is not null
group by tin
