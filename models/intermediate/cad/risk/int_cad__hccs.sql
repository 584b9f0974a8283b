with candidate_lines as (select * from {{ ref('int_cad__candidate_lines') }}),

prior_periods as (
    select person_id, prior_start as first_day, trigger_date - 1 as last_day from {{ ref('int_cad__candidates') }}
    where is_included
),

hccs as (
    {{ hccs_of('candidate_lines', 'prior_periods') }}
)

select person_id, hcc, event_date, data_source, claim_id, code_system, code from hccs
