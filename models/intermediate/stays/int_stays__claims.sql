with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

inpatient_claim_hashes as (
    select claim_hash from {{ ref('int_claims__medical_lines') }}
    where inpatient_start_date is not null
),

-- A claim is inpatient when any line says so, and takes each claim-level value from the first line that has one.
claims as (
    select
        claim_hash,
        data_source,
        person_id,
        claim_id,
        claim_type,
        min(inpatient_start_date) as start_date,
        greatest(max(inpatient_end_date), min(inpatient_start_date)) as end_date,
        max(inpatient_end_date) < min(inpatient_start_date) as ends_before_it_starts,
        max(paid_days) as paid_days,
        min_by(drg_code_type, claim_line_number) filter (where drg_code is not null) as drg_code_type,
        min_by(drg_code, claim_line_number) filter (where drg_code is not null) as drg_code,
        min_by(diagnosis_system, claim_line_number) filter (where principal_diagnosis_code is not null)
            as diagnosis_system,
        min_by(principal_diagnosis_code, claim_line_number) filter (where principal_diagnosis_code is not null)
            as principal_diagnosis_code,
        sum(greatest(amount, 0)) as amount
    from medical_lines
    where
        claim_type = 'institutional'
        and claim_hash in (select inpatient_claim_hashes.claim_hash from inpatient_claim_hashes)
    group by claim_hash, data_source, person_id, claim_id, claim_type
    having min(inpatient_start_date) is not null
),

-- A claim joins the stay before it when it starts before that stay's last night is over.
-- Claims that share a start date see the same earlier claims, so they always land together.
marked as (
    select
        *,
        coalesce(start_date >= max(end_date) over (
            partition by person_id order by {{ days_between("date '1900-01-01'", 'start_date') }}
            range between unbounded preceding and 1 preceding
        ), true) as starts_stay
    from claims
)

select
    claim_hash,
    data_source,
    person_id,
    claim_id,
    claim_type,
    max(case when starts_stay then start_date end) over (partition by person_id order by start_date) as admission_date,
    end_date,
    ends_before_it_starts,
    paid_days,
    drg_code_type,
    drg_code,
    diagnosis_system,
    principal_diagnosis_code,
    amount
from marked
