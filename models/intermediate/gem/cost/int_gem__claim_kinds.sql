with stays as (
    select
        count(*) filter (where is_admission) as admissions,
        count(*) filter (where not is_admission) as post_acute_stays
    from {{ ref('int_stays__stays') }}
),

emergencies as (select count(*) as visits from {{ ref('int_gem__emergency_visits') }}),

outpatient as (
    select count(*) as line_count from {{ ref('int_gem__cost_lines') }}
    where claim_type = 'institutional'
)

select
    stays.admissions > 0 as shows_admissions,
    -- The hospital and the physician each bill an emergency visit, so either kind of claim can show one.
    outpatient.line_count > 0 or emergencies.visits > 0 as shows_emergency_visits,
    stays.post_acute_stays > 0 as shows_post_acute_days
from stays
cross join emergencies
cross join outpatient
