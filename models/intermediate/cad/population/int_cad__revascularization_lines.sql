with procedure_codes as (select * from {{ ref('int_codes__procedures') }}),

line_procedures as (select * from {{ ref('int_codes__line_procedures') }}),

stay_claims as (select * from {{ ref('int_stays__claims') }}),

table_a as (
    select * from {{ ref('int_cad__code_lists') }}
    where code_set = 'revascularization' and {{ setting('cad_enabled') }}
),

matches as (
    {{ code_list_matches('procedure_codes', 'table_a') }}
),

table_a_lines as (
    select
        line.*,
        matches.listed_as,
        matches.widens_scope,
        case when stay_claims.stay_type = 'inpatient' then stay_claims.admission_date end as admission_date,
        -- A facility may open a claim with tests, days before the procedure that it does not date.
        line.claim_type = 'institutional' and not line.has_own_date as spans_claim
    from line_procedures as line
    inner join matches using (code_system, code)
    left join stay_claims using (claim_hash, data_source, person_id, claim_id, claim_type)
    where not coalesce(stay_claims.is_reversed, false)
),

dated as (
    select
        *,
        coalesce(admission_date, case when spans_claim then claim_start_date end, service_date) as event_date,
        coalesce(admission_date, case when spans_claim then claim_end_date end, service_date) as end_date
    from table_a_lines
)

select distinct
    person_id,
    data_source,
    claim_id,
    claim_line_number,
    event_date,
    greatest(event_date, end_date) as last_date,
    admission_date is not null as is_inpatient,
    code_system,
    code,
    listed_as,
    widens_scope
from dated
