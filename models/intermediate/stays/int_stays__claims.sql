with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

stay_claim_hashes as (
    select claim_hash from {{ ref('int_claims__medical_lines') }}
    where stay_type is not null
),

-- A claim is a stay when any line says so, and takes each claim-level value from the first line that has one.
claims as (
    select
        claim_hash,
        data_source,
        person_id,
        claim_id,
        claim_type,
        coalesce(min(stay_type) filter (where bill_type_code is not null), min(stay_type)) as stay_type,
        coalesce(min(facility_id), '') as facility_id,
        count(admission_date) > 0 as has_admission_date,
        bool_or(substr(bill_type_code, 3) in ('2', '3') or patient_status = '30') as is_interim,
        coalesce(min(admission_date), min(claim_start_date)) as stated_start,
        coalesce(max(discharge_date), max(claim_end_date)) as stated_end,
        min(service_date) as first_service_date,
        max(service_date) as last_service_date,
        max(paid_days) as paid_days,
        bool_or(is_post_acute_hospital) as is_post_acute_hospital,
        min_by(drg_code_type, claim_line_number) filter (where drg_code is not null) as drg_code_type,
        min_by(drg_code, claim_line_number) filter (where drg_code is not null) as drg_code,
        min_by(diagnosis_system, claim_line_number) filter (where principal_diagnosis_code is not null)
            as diagnosis_system,
        min_by(principal_diagnosis_code, claim_line_number) filter (where principal_diagnosis_code is not null)
            as principal_diagnosis_code,
        count(*) as line_count,
        bool_or(amount < 0) as has_negative_line,
        sum(amount) as amount
    from medical_lines
    where claim_type = 'institutional' and claim_hash in (select stay_claim_hashes.claim_hash from stay_claim_hashes)
    group by claim_hash, data_source, person_id, claim_id, claim_type
),

dated as (
    select
        *,
        coalesce(stated_start, first_service_date) as start_date,
        greatest(coalesce(stated_end, last_service_date), coalesce(stated_start, first_service_date)) as end_date
    from claims
    where stay_type is not null
),

-- A stay that is billed month by month goes on the day after each interim bill.
next_bills as (
    select distinct person_id, stay_type, facility_id, end_date + 1 as start_date
    from dated
    where is_interim
),

linked as (
    select dated.*, next_bills.person_id is not null and not dated.has_admission_date as continues_a_bill
    from dated
    left join next_bills
        on
            dated.person_id = next_bills.person_id and dated.stay_type = next_bills.stay_type
            and dated.facility_id = next_bills.facility_id and dated.start_date = next_bills.start_date
),

-- A claim also joins the stay before it when it starts before that stay's last night is over.
-- Claims that share a start date see the same earlier claims, so they always land together.
marked as (
    select
        *,
        coalesce(start_date >= max(end_date) over (
            partition by person_id, stay_type order by {{ days_between("date '1900-01-01'", 'start_date') }}
            range between unbounded preceding and 1 preceding
        ), true)
        and not bool_or(continues_a_bill) over (partition by person_id, stay_type, start_date) as starts_stay
    from linked
),

assigned as (
    select
        *,
        max(case when starts_stay then start_date end) over (partition by person_id, stay_type order by start_date)
            as admission_date
    from marked
)

select
    claim_hash,
    data_source,
    person_id,
    claim_id,
    claim_type,
    stay_type,
    is_post_acute_hospital,
    admission_date,
    end_date,
    stated_start is null or stated_end is null as lacks_date,
    coalesce(stated_end < stated_start, false) as ends_before_it_starts,
    paid_days,
    drg_code_type,
    drg_code,
    diagnosis_system,
    principal_diagnosis_code,
    line_count,
    amount,
    bool_or(has_negative_line) over stay and sum(amount) over stay = 0 as is_reversed,
    amount < 0 and bool_or(amount >= 0) over stay as gives_amount_only
from assigned
window stay as (partition by person_id, stay_type, admission_date)
