with line_procedures as (select * from {{ ref('int_codes__line_procedures') }})

select
    code_system,
    code,
    count(*) as line_count
from line_procedures
group by code_system, code
