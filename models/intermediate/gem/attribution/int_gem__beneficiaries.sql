with enrollment as (select * from {{ ref('int_gem__enrollment_flags') }}),

medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

people as (select * from {{ ref('int_claims__people') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

claim_history as (
    select
        line.person_id,
        bool_or(line.claim_type = 'professional') as has_professional_line,
        bool_or(left(line.bill_type_code, 2) in ('81', '82') and line.service_date >= periods.year_start)
            as has_hospice_bill
    from medical_lines as line
    inner join periods on line.service_date between periods.lookback_start and periods.year_end
    group by line.person_id
),

-- CMS's claims name the primary payer, which its enrollment files do not. A denied one does too.
secondary_claims as (
    select distinct line.person_id
    from {{ ref('stg_profiling__medical_lines') }} as line
    inner join periods on line.service_date between periods.year_start and periods.year_end
    where line.primary_payer_code in ('A', 'B', 'G') and coalesce(line.set_aside_reason, 'denied') = 'denied'
),

beneficiaries as (
    select person_id from enrollment
    union distinct
    select person_id from claim_history
    where has_professional_line
),

flagged as (
    select
        beneficiaries.person_id,
        lower(enrollment.payer_type) as payer_type,
        coalesce(enrollment.part_a_b_months, 0) as part_a_b_months,
        enrollment.person_id is null as no_enrollment_record,
        coalesce(enrollment.late_entitlement, false) as late_entitlement,
        coalesce(enrollment.part_a_b_months, 0) < 12 as partial_part_a_b,
        coalesce(enrollment.managed_care, false) as managed_care,
        coalesce(enrollment.secondary_payer, false) or secondary_claims.person_id is not null as secondary_payer,
        coalesce(enrollment.outside_us, false) as outside_us,
        coalesce(enrollment.hospice or claim_history.has_hospice_bill, false) as hospice,
        coalesce(people.death_date <= periods.year_end, false) as died
    from beneficiaries
    cross join periods
    left join enrollment on beneficiaries.person_id = enrollment.person_id
    left join claim_history on beneficiaries.person_id = claim_history.person_id
    left join secondary_claims on beneficiaries.person_id = secondary_claims.person_id
    left join people on beneficiaries.person_id = people.person_id
    where {{ setting('gem_enabled') }}
)

select
    person_id,
    {{ first_true(gem_exclusions()) }} is null as is_eligible,
    {{ first_true(gem_exclusions()) }} as exclusion_reason,
    {{ gem_exclusions() | join(', ') }},
    part_a_b_months,
    payer_type
from flagged
