with revascularizations as (select * from {{ ref('int_cad__revascularization_events') }}),

periods as (select * from {{ ref('int_cad__periods') }}),

-- A one-day stay is used only when nothing else can trigger, so that the person is listed with that reason.
ranked as (
    select
        revascularizations.*,
        row_number() over (
            partition by revascularizations.person_id
            order by revascularizations.is_one_day_stay, revascularizations.event_start
        ) as place
    from revascularizations
    inner join periods
        on revascularizations.event_start between periods.identification_start and periods.identification_end
),

triggers as (
    select
        person_id,
        is_one_day_stay,
        event_start - 365 as prior_start,
        event_start as trigger_date,
        event_end as trigger_end,
        event_end + 1 as measurement_start,
        event_end + 365 as measurement_end
    from ranked
    where place = 1
),

repeats as (
    select distinct triggers.person_id
    from triggers
    inner join revascularizations using (person_id)
    where revascularizations.event_start between triggers.measurement_start and triggers.measurement_end
)

select
    triggers.*,
    case when repeats.person_id is null then 'single' else 'multiple' end as stratum
from triggers
left join repeats on triggers.person_id = repeats.person_id
