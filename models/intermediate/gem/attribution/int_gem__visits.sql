select person_id, specialty, tin, service_date, provider_id, hcpcs_code, data_source, claim_id, claim_line_number
from {{ ref('int_gem__visit_lines') }}
where is_counted
