select
    exclusion_reason,
    code_system,
    code,
    listed_as,
    count(distinct person_id) as people
from {{ ref('cad_exclusion_evidence') }}
group by exclusion_reason, code_system, code, listed_as
order by exclusion_reason asc, people desc, code asc
