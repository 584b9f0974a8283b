with procedure_codes as (select * from {{ ref('int_codes__procedures') }}),

line_procedures as (select * from {{ ref('int_codes__line_procedures') }}),

stay_claims as (select * from {{ ref('int_stays__claims') }}),

table_a as (
    select * from {{ ref('int_cad__code_lists') }}
    where code_set = 'revascularization' and {{ setting('cad_enabled') }}
),

matches as (
    {{ code_list_matches('procedure_codes', 'table_a') }}
)

select distinct
    line.person_id,
    line.data_source,
    line.claim_id,
    line.claim_line_number,
    coalesce(stay_claims.admission_date, line.service_date) as event_date,
    stay_claims.admission_date is not null as is_inpatient,
    line.code_system,
    line.code,
    matches.listed_as,
    matches.widens_scope
from line_procedures as line
inner join matches using (code_system, code)
left join stay_claims using (claim_hash, data_source, person_id, claim_id, claim_type)
