with published as (select * from {{ ref('cad__published_codes') }}),

added as (select * from {{ ref('cad__added_codes') }})

select
    code_set,
    code_system,
    code_from,
    code_to,
    source_table || ' ' || published_entry as listed_as,
    false as is_exception,
    false as widens_scope
from published
union all
select
    code_set,
    code_system,
    code_from,
    code_to,
    source_table || ' ' || published_entry || case when scope = 'complete' then ' (added)' else ' (translated)' end
        as listed_as,
    is_exception,
    scope = 'complete' as widens_scope
from added
