{% set claim = 'person_id, data_source, claim_id' %}

with periods as (select * from {{ ref('int_claims__periods') }}),

stay_claims as (select * from {{ ref('int_stays__claims') }}),

people as (
    select person_id from {{ ref('int_gem__risk_people') }}
    where can_be_scored and not is_new_enrollee
),

-- A stay is dated at its admission, so its later bills count although they lie wholly after the year.
prior_stay_claims as (
    select stay_claims.claim_hash
    from stay_claims
    inner join periods on stay_claims.admission_date between periods.prior_year_start and periods.year_start - 1
),

-- Rule C5: the diagnoses of such a claim are not used.
credits as (
    select {{ claim }} from stay_claims
    where gives_amount_only and stay_type = 'inpatient'
),

claim_lines as (
    select line.*
    from {{ ref('int_claims__medical_lines') }} as line
    cross join periods
    where
        {{ setting('gem_rules') == 'current' }}
        and line.person_id in (select people.person_id from people)
        and (
            {{ claim_touches_prior_year('line') }}
            or line.claim_hash in (select prior_stay_claims.claim_hash from prior_stay_claims)
        )
),

dated_lines as (
    {{ dated_by_stay('claim_lines') }}
),

lines as (
    select
        line.person_id,
        line.data_source,
        line.claim_id,
        case when line.event_date between periods.prior_year_start and periods.year_start - 1 then line.event_date end
            as prior_date,
        line.is_inpatient or (line.claim_type = 'institutional' and left(line.bill_type_code, 2) = '41')
            as is_hospital_stay,
        line.claim_type = 'professional' or (
            line.claim_type = 'institutional'
            and left(line.bill_type_code, 2) in ('12', '13', '43', '71', '73', '76', '77', '85', '87')
        ) as counts_with_service,
        services.hcpcs_code is not null as is_listed_service,
        case when line.diagnosis_system = 'icd10cm' then line.diagnosis_codes end as diagnosis_codes
    from dated_lines as line
    cross join periods
    left join {{ ref('gem__v28_services') }} as services on line.hcpcs_code = services.hcpcs_code
),

-- The test is of the claim: one listed service admits the diagnoses of all its lines.
admitted_claims as (
    select {{ claim }}, min(prior_date) as event_date
    from lines
    group by {{ claim }}
    having
        min(prior_date) is not null
        and (bool_or(is_hospital_stay) or (bool_or(counts_with_service) and bool_or(is_listed_service)))
),

diagnoses as (
    select {{ claim }}, admitted_claims.event_date, {{ each_word('lines.diagnosis_codes', '|') }} as code
    from lines
    inner join admitted_claims using ({{ claim }})
    anti join credits using ({{ claim }})
),

mapped as (
    select * from diagnoses
    where code in (select known.code from {{ ref('gem__v28_diagnoses') }} as known)
),

-- Only the first day's are sorted.
first_days as (select person_id, code, min(event_date) as event_date from mapped group by person_id, code),

ranked as (
    select
        mapped.*,
        row_number() over (partition by mapped.person_id, mapped.code order by mapped.claim_id, mapped.data_source)
            as place
    from mapped
    inner join first_days using (person_id, code, event_date)
)

select person_id, code, event_date, data_source, claim_id from ranked
where place = 1
