with codes as (select * from {{ ref('int_codes__procedures') }})

select
    codes.code as hcpcs_code,
    bool_or(entry.code_list in ('published', '{{ setting("gem_rules") }}')) as is_counted
from codes
inner join {{ ref('gem__visit_codes') }} as entry on {{ in_hcpcs_range('codes.code', 'entry') }}
where codes.code_system = 'hcpcs'
group by codes.code
