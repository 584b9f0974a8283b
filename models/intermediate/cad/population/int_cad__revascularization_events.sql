with table_a_lines as (
    select * from {{ ref('int_cad__revascularization_lines') }}
    where not widens_scope or {{ setting('cad_trigger_codes') == 'complete' }}
),

stays as (
    select * from {{ ref('int_stays__stays') }}
    where stay_type = 'inpatient'
),

intervals as (
    select
        stays.person_id,
        stays.admission_date as start_date,
        stays.discharge_date as end_date,
        stays.nights,
        stays.lacks_date
    from stays
    inner join table_a_lines as line using (person_id)
    where
        line.event_date = stays.admission_date
        or (
            not line.is_inpatient
            and line.event_date <= stays.discharge_date and line.last_date >= stays.admission_date
        )
    union distinct
    select
        person_id,
        event_date as start_date,
        last_date as end_date,
        cast(null as int) as nights,
        false as lacks_date
    from table_a_lines
    where not is_inpatient
),

marked as (
    select
        *,
        coalesce(start_date > 1 + max(end_date) over (
            partition by person_id order by start_date, end_date rows between unbounded preceding and 1 preceding
        ), true) as starts_event
    from intervals
),

assigned as (
    select
        *,
        max(case when starts_event then start_date end) over (partition by person_id order by start_date) as event_start
    from marked
),

merged as (
    select
        person_id,
        event_start,
        max(end_date) as event_end,
        cast(sum(nights) as int) as nights,
        bool_or(lacks_date) as lacks_date
    from assigned
    group by person_id, event_start
),

evidence as (
    select
        merged.*,
        line.data_source,
        line.claim_id,
        line.code_system,
        line.code,
        line.listed_as,
        row_number() over (
            partition by merged.person_id, merged.event_start
            order by line.event_date, line.claim_id, line.data_source, line.code, line.code_system
        ) as place
    from merged
    inner join table_a_lines as line using (person_id)
    where line.event_date between merged.event_start and merged.event_end
)

select
    person_id,
    event_start,
    event_end,
    nights,
    coalesce(nights < {{ setting('cad_min_trigger_stay_nights') }} and not lacks_date, false) as is_one_day_stay,
    data_source,
    claim_id,
    code_system,
    code,
    listed_as
from evidence
where place = 1
