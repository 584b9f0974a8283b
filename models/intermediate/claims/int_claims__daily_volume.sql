with medical_lines as (select * from {{ ref('int_claims__medical_lines') }})

select
    service_date,
    count(*) as line_count,
    count(*) filter (where claim_type = 'professional') as professional_lines,
    count(*) filter (where claim_type = 'professional' and tin is null) as lines_without_tin,
    count(*) filter (where claim_type = 'professional' and provider_id is null) as lines_without_provider,
    count(*) filter (where claim_type = 'professional' and specialty_code is null) as lines_without_specialty,
    count(*) filter (where claim_type = 'institutional') as facility_lines,
    count(*) filter (where claim_start_date is null and not has_line_date) as lines_without_start_date,
    count(*) filter (where lacks_amount) as lines_without_amount,
    count(*) filter (where amount < 0 and stay_type is null) as negative_lines,
    sum(amount) filter (where amount < 0 and stay_type is null) as negative_amount,
    count(*) filter (where claim_type = 'professional' and amount > 0 and {{ is_visit_code('hcpcs_code') }})
        as paid_visits,
    sum(amount) as amount
from medical_lines
group by service_date
