with candidate_lines as (select * from {{ ref('int_cad__candidate_lines') }}),

triggers as (select * from {{ ref('int_cad__triggers') }}),

listed_codes as (select * from {{ ref('int_cad__listed_codes') }}),

period_lines as (
    select candidate_lines.*
    from candidate_lines
    inner join triggers using (person_id)
    where
        not candidate_lines.is_inpatient
        and candidate_lines.event_date between triggers.measurement_start and triggers.measurement_end
),

claim_matches as (
    select
        person_id,
        data_source,
        claim_id,
        min(code) filter (where code_set = 'related_diagnosis') as diagnosis,
        min(code) filter (where code_set in ('revascularization', 'related_procedure')) as claim_procedure
    from listed_codes
    where code_system != 'hcpcs'
    group by person_id, data_source, claim_id
),

hcpcs_matches as (
    select
        code,
        event_date,
        place_of_service_code,
        min(code) filter (where code_set in ('revascularization', 'related_procedure')) as line_procedure,
        bool_or(code_set = 'evaluation_management') as is_table_b2
    from listed_codes
    where code_system = 'hcpcs'
    group by code, event_date, place_of_service_code
)

select
    line.*,
    coalesce(hcpcs_matches.is_table_b2, false) as is_table_b2,
    {{ first_present(['line_procedure', 'claim_procedure', 'diagnosis']) }} as related_reason,
    coalesce(hcpcs_matches.line_procedure, claim_matches.claim_procedure, claim_matches.diagnosis) as related_code
from period_lines as line
left join claim_matches using (person_id, data_source, claim_id)
left join hcpcs_matches
    on
        line.hcpcs_code = hcpcs_matches.code
        and line.event_date = hcpcs_matches.event_date
        and line.place_of_service_code is not distinct from hcpcs_matches.place_of_service_code
