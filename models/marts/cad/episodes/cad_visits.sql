with line_events as (select * from {{ ref('int_cad__line_events') }}),

candidates as (select * from {{ ref('cad_candidates') }}),

stays as (select * from {{ ref('int_stays__stays') }}),

visit_lines as (
    select
        line.person_id,
        line.provider_id,
        line.event_date,
        line.data_source,
        line.claim_id,
        line.claim_line_number,
        line.code,
        max(stays.admission_date) as admission_date
    from line_events as line
    inner join candidates on line.person_id = candidates.person_id
    left join stays
        on line.person_id = stays.person_id and line.event_date between stays.admission_date and stays.discharge_date
    where
        candidates.is_included
        and line.is_professional
        and line.is_table_b2
        and line.related_reason is not null
        and line.provider_id is not null
    group by
        line.person_id, line.provider_id, line.event_date, line.data_source, line.claim_id, line.claim_line_number,
        line.code
),

ranked as (
    select
        *,
        row_number() over (
            partition by person_id, provider_id, coalesce(admission_date, event_date)
            order by event_date, claim_id, claim_line_number, data_source
        ) as place
    from visit_lines
)

select
    person_id,
    provider_id,
    event_date as visit_date,
    admission_date,
    nullif(data_source, '') as data_source,
    claim_id,
    claim_line_number,
    code as hcpcs_code
from ranked
where place = 1
