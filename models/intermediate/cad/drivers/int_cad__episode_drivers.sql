with episodes as (select * from {{ ref('int_cad__observed_costs') }}),

related_lines as (
    select *, event_date as service_date from {{ ref('int_cad__measured_lines') }}
    where related_reason is not null and post_acute_admission_date is null and {{ either_amount() }} >= 0
),

emergencies as (
    {{ emergency_visits('related_lines') }}
),

-- A stay that began before the period has cost in it, but is no admission.
admissions as (
    select events.person_id
    from {{ ref('int_cad__episode_events') }} as events
    inner join {{ ref('int_cad__triggers') }} as triggers on events.person_id = triggers.person_id
    inner join {{ ref('int_stays__stays') }} as stays
        on
            events.person_id = stays.person_id and events.stay_type = stays.stay_type
            and events.event_date = stays.admission_date
    where events.is_related and stays.is_admission and events.event_date >= triggers.measurement_start
)

select person_id, category as driver, standard_cost as quantity from {{ ref('int_cad__episode_costs') }}
union all
select person_id, 'admissions' as driver, count(*) as quantity from admissions
group by person_id
union all
select person_id, 'emergency_visits' as driver, count(*) as quantity from emergencies
where person_id in (select episodes.person_id from episodes)
group by person_id
union all
select person_id, 'repeat_revascularization' as driver, 1 as quantity from episodes
where stratum = 'multiple'
