with statuses as (select * from {{ ref('int_gem__measure_statuses') }}),

patients as (select * from {{ ref('int_gem__patients_today') }}),

specialty_measures as (select * from {{ ref('gem__specialty_measures') }}),

-- A few stray claims of an earlier date are no record.
history as (
    select
        greatest(min(make_date(year(months.last_day), month(months.last_day), 1)), min(periods.first_claim_date))
            as first_day
    from {{ ref('int_gem__covered_months') }} as months
    cross join {{ ref('int_claims__periods') }} as periods
),

-- Of the groups that are accountable for a measure, one calls the patient.
offered as (
    select
        statuses.tin,
        statuses.person_id,
        patients.specialty,
        patients.provider_id,
        statuses.measure_id,
        statuses.measure_name,
        statuses.medication_class,
        case when statuses.is_due then 'due' else statuses.status end as status,
        statuses.care_needed,
        statuses.last_service_date,
        statuses.due_date,
        statuses.as_of_date,
        history.first_day as history_start_date,
        row_number() over (
            partition by statuses.person_id, statuses.measure_id, statuses.medication_class order by patients.place
        ) as place
    from statuses
    cross join history
    inner join patients on statuses.person_id = patients.person_id and statuses.tin = patients.tin
    inner join specialty_measures
        on patients.specialty = specialty_measures.specialty and statuses.measure_id = specialty_measures.measure_id
    where
        (statuses.is_due or statuses.status in ('open', 'no_record'))
        and (
            statuses.class_scope is null
            or coalesce(nullif(specialty_measures.medication_scope, ''), 'all') in ('all', statuses.class_scope)
        )
),

worklist as (
    select * from offered
    where place = 1
)

{{ publish_with_payer('worklist') }}
