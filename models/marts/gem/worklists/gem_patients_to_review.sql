{% set claim = 'claim_hash, data_source, person_id, claim_id, claim_type' %}

with patients as (
    select * from {{ ref('int_gem__patients_today') }}
    where place = 1 and left_reason is null
),

periods as (
    select *, {{ plus_months('last_claim_date', -12) }} as a_year_ago from {{ ref('int_claims__periods') }}
),

stay_claims as (select {{ claim }} from {{ ref('int_stays__claims') }}),

costs as (select person_id, total_cost from {{ ref('int_gem__beneficiary_costs') }}),

-- An interim bill ends on a day when the patient is still in the hospital.
interim_bills as (
    select data_source, person_id, claim_id from {{ ref('int_claims__medical_lines') }}
    where stay_type = 'inpatient' and (patient_status = '30' or substr(bill_type_code, 3) in ('2', '3'))
),

discharges as (
    select stays.person_id, stays.discharge_date
    from {{ ref('int_stays__stays') }} as stays
    anti join interim_bills using (data_source, person_id, claim_id)
    inner join periods on stays.discharge_date between periods.last_claim_date - 29 and periods.last_claim_date
    where stays.stay_type = 'inpatient'
),

-- These are the lines that rule T4 reads, but for the year to today.
recent_lines as (
    select
        person_id, data_source, claim_id, claim_type, line.service_date, line.claim_start_date, line.claim_end_date,
        line.hcpcs_code, line.revenue_code
    from {{ ref('int_claims__medical_lines') }} as line
    anti join stay_claims using ({{ claim }})
    inner join periods on line.service_date > periods.a_year_ago
    where {{ either_amount() }} >= 0
),

emergencies as (
    {{ emergency_visits('recent_lines') }}
),

high_cost as (select {{ percentile('total_cost', 0.95) }} as threshold from costs),

reasons as (
    select
        person_id, 'recent_discharge' as reason, min(discharge_date) as first_date, max(discharge_date) as last_date,
        count(*) as event_count, cast(null as decimal(18, 2)) as total_cost
    from discharges
    group by person_id
    union all
    select
        person_id, 'emergency_visits' as reason, min(service_date) as first_date, max(service_date) as last_date,
        count(*) as event_count, null as total_cost
    from emergencies
    group by person_id
    having count(*) >= 3
    union all
    select
        costs.person_id, 'high_cost' as reason, periods.year_start, periods.year_end, null as event_count,
        costs.total_cost
    from costs
    cross join periods
    inner join high_cost on cast(costs.total_cost as double) > round(high_cost.threshold, 6)
),

to_review as (
    select reasons.*, patients.tin, patients.specialty, patients.provider_id, patients.as_of_date
    from reasons
    inner join patients on reasons.person_id = patients.person_id
)

{{ publish_with_payer('to_review') }}
