with spans as (
    select
        *,
        day(start_date) = 1 and coalesce(end_date, start_date) = start_date as may_be_month
    from {{ ref('stg_profiling__enrollment_spans') }}
    where set_aside_reason is null
),

months as (
    select person_id, start_date from spans
    where may_be_month
),

-- One such row is an open span. Two in successive months show that the person's enrollment comes month by month.
monthly_people as (
    select distinct months.person_id
    from months
    inner join months as next_months
        on months.person_id = next_months.person_id and next_months.start_date = last_day(months.start_date) + 1
),

classified as (
    select
        spans.*,
        spans.may_be_month and monthly_people.person_id is not null as is_member_month,
        coalesce({{ names_medicare('spans.payer_type') }}, true) as is_medicare,
        coalesce({{ names_only_drugs_or_supplement('spans.payer_type') }}, false) as is_side_benefit,
        coalesce(spans.managed_care_flag or {{ names_medicare_plan('spans.payer_type') }}, false) as is_managed_care
    from spans
    left join monthly_people on spans.person_id = monthly_people.person_id
)

select
    person_id,
    start_date,
    case when is_member_month then last_day(start_date) else coalesce(end_date, date '9999-12-31') end as end_date,
    is_member_month,
    birth_date,
    death_date,
    death_flag,
    gender,
    medicare_start_date,
    payer_type,
    is_medicare,
    is_side_benefit,
    has_medical_benefit and not is_side_benefit as has_medical_benefit,
    has_pharmacy_benefit,
    is_managed_care and {{ setting('managed_care') == 'exclude' }} as is_managed_care,
    managed_care_flag,
    hospice_flag,
    buy_in_code,
    primary_payer_code,
    ssa_state_code,
    dual_status_code,
    original_reason_entitlement_code,
    medicare_status_code,
    long_term_institutional_flag
from classified
