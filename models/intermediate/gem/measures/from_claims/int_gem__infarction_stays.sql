with people as (select * from {{ ref('int_gem__measure_people') }}),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

acute_stays as (
    select
        person_id,
        event_date,
        end_date,
        coalesce(event_date > 1 + max(end_date) over (
            partition by person_id order by event_date rows between unbounded preceding and 1 preceding
        ), true) as is_not_transfer
    from evidence
    where code_set = 'acute_stay'
),

chains as (
    select
        *,
        max(case when is_not_transfer then event_date end) over (partition by person_id order by event_date)
            as chain_start
    from acute_stays
),

discharges as (
    select
        person_id,
        event_date,
        max(end_date) over (partition by person_id, chain_start) as discharge_date
    from chains
)

select
    stay.person_id,
    people.year_start,
    stay.evidence_number as infarction,
    stay.event_date as admission_date,
    discharges.discharge_date,
    min(nursing.evidence_number) as post_acute_stay
from evidence as stay
inner join people on stay.person_id = people.person_id
inner join discharges on stay.person_id = discharges.person_id and stay.event_date = discharges.event_date
left join evidence as nursing
    on
        stay.person_id = nursing.person_id and nursing.code_set = 'post_acute_stay'
        and nursing.event_date between discharges.discharge_date and discharges.discharge_date + 1
where stay.code_set = 'ami_stay'
group by stay.person_id, people.year_start, stay.evidence_number, stay.event_date, discharges.discharge_date
