with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

periods as (select * from {{ ref('int_claims__periods') }})

select
    line.tin,
    line.provider_id,
    line.specialty_code,
    count(*) as all_lines,
    count(*) filter (where line.service_date between periods.year_start and periods.year_end) as year_lines,
    count(*) filter (where line.service_date between periods.lookback_start and periods.year_start - 1)
        as lookback_lines
from medical_lines as line
cross join periods
where line.claim_type = 'professional'
group by line.tin, line.provider_id, line.specialty_code
