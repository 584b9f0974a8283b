with candidate_codes as (select * from {{ ref('int_cad__candidate_codes') }}),

code_lists as (
    select * from {{ ref('int_cad__code_lists') }}
    where not widens_scope or {{ setting('cad_trigger_codes') == 'complete' }}
),

code_changes as (select * from {{ ref('cad__code_changes') }}),

distinct_codes as (select distinct code_system, code from candidate_codes),

matches as (
    {{ code_list_matches('distinct_codes', 'code_lists') }}
),

changed_codes as (
    select
        distinct_codes.*,
        code_changes.code_set,
        code_changes.first_date,
        code_changes.place_of_service,
        code_changes.is_listed,
        code_changes.source_table || ' ' || code_changes.published_entry || ' (translated)' as listed_as
    from distinct_codes
    inner join code_changes on {{ in_hcpcs_range('distinct_codes.code', 'code_changes') }}
    where distinct_codes.code_system = 'hcpcs'
),

-- A number whose meaning has changed overrules the lists from the day of the change.
verdicts as (
    select candidate_codes.*, matches.code_set, matches.listed_as, true as is_listed
    from candidate_codes
    inner join matches using (code_system, code)
    union all
    select candidate_codes.*, changed_codes.code_set, changed_codes.listed_as, changed_codes.is_listed
    from candidate_codes
    inner join changed_codes using (code_system, code)
    where
        candidate_codes.event_date >= changed_codes.first_date
        and (
            changed_codes.place_of_service is null
            or changed_codes.place_of_service = candidate_codes.place_of_service_code
        )
)

select
    person_id,
    data_source,
    claim_id,
    event_date,
    is_inpatient,
    place_of_service_code,
    code_system,
    code,
    code_set,
    min(listed_as) as listed_as
from verdicts
group by person_id, data_source, claim_id, event_date, is_inpatient, place_of_service_code, code_system, code, code_set
having bool_and(is_listed)
