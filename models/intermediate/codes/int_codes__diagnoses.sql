with diagnoses as (
    select diagnosis_system as code_system, {{ each_word('diagnosis_codes', '|') }} as code
    from {{ ref('int_claims__medical_lines') }}
)

select
    code_system,
    code,
    count(*) as line_count
from diagnoses
group by code_system, code
