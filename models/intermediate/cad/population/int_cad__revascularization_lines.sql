with procedure_codes as (select * from {{ ref('int_codes__procedures') }}),

line_procedures as (select * from {{ ref('int_codes__line_procedures') }}),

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
        matches.widens_scope
    from line_procedures as line
    inner join matches using (code_system, code)
),

dated as (
    {{ dated_by_stay('table_a_lines') }}
),

-- A facility may open a claim with tests, days before the procedure that it does not date.
spans as (
    select
        *,
        claim_type = 'institutional' and not is_inpatient and not has_own_date as spans_claim,
        coalesce(claim_start_date, event_date) as span_start,
        coalesce(claim_end_date, event_date) as span_end
    from dated
)

select distinct
    person_id,
    data_source,
    claim_id,
    claim_line_number,
    case when spans_claim then span_start else event_date end as event_date,
    case when spans_claim then greatest(span_start, span_end) else event_date end as last_date,
    is_inpatient,
    code_system,
    code,
    listed_as,
    widens_scope
from spans
