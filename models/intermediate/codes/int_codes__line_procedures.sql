{% set line_key = 'claim_hash, data_source, person_id, claim_id, claim_line_number, claim_type' %}
{% set dates = 'service_date, claim_start_date, claim_end_date' %}

select
    {{ line_key }},
    {{ dates }},
    has_line_date as has_own_date,
    'hcpcs' as code_system,
    hcpcs_code as code
from {{ ref('int_claims__medical_lines') }}
where hcpcs_code is not null
union all
select
    {{ line_key }},
    {{ dates }},
    false as has_own_date,
    procedure_system as code_system,
    {{ each_word('procedure_codes', '|') }} as code
from {{ ref('int_claims__medical_lines') }}
where procedure_codes is not null
