with specialty_codes as (select * from {{ ref('gem__specialty_codes') }})

select
    specialty_code,
    specialty,
    is_physician,
    coalesce(specialty, published_code, specialty_code) as plurality_pool
from specialty_codes
where code_list in ('published', '{{ setting("gem_specialty_list") }}')
