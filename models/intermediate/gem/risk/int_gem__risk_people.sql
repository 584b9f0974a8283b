with periods as (select * from {{ ref('int_claims__periods') }}),

eligible as (
    select * from {{ ref('int_gem__eligible_people') }}
    where {{ setting('gem_rules') == 'current' }}
),

spans as (
    select span.*, periods.prior_year_start, periods.year_start
    from {{ ref('int_claims__spans') }} as span
    inner join periods on span.start_date <= periods.year_end and span.end_date >= periods.prior_year_start
    where span.person_id in (select eligible.person_id from eligible)
),

year_spans as (
    select
        *,
        start_date = max(start_date) over (partition by person_id) as is_latest,
        case
            when dual_status_code in ('02', '04', '08') then 2
            when dual_status_code in ('01', '03', '05', '06') then 1
            when dual_status_code is not null then 0
        end as dual_level
    from spans
    where end_date >= year_start
),

-- Spans that start together, such as a medical and a drug benefit, are read as one, and the highest value is used.
statuses as (
    select
        person_id,
        max_by(dual_status_code, (dual_level, dual_status_code)) filter (where is_latest and dual_level is not null)
            as dual_status_code,
        max(dual_level) filter (where is_latest) as dual_level,
        max(original_reason_entitlement_code) filter (where is_latest) as original_reason_entitlement_code,
        bool_or(long_term_institutional_flag) filter (where is_latest) as long_term_institutional_flag,
        bool_or(medicare_status_code in ('11', '21', '31')) as has_esrd_status
    from year_spans
    group by person_id
),

prior_spans as (
    select
        *,
        greatest(start_date, prior_year_start) as first_day,
        least(end_date, year_start - 1) as last_day
    from spans
    where start_date < year_start
),

span_months as (
    select
        person_id,
        (is_medicare or {{ setting('gem_payers') == 'all' }}) and has_medical_benefit and not is_managed_care
            as gives_claims,
        coalesce(buy_in_code not in ('3', 'C'), false) as lacks_part_a_or_b,
        {{ each_integer(month_index('first_day'), month_index('last_day')) }} as month_number
    from prior_spans
),

-- Rule G5's test of a month, here of the year before.
held_months as (
    select person_id from span_months
    group by person_id, month_number
    having bool_or(gives_claims) and not bool_or(lacks_part_a_or_b)
),

continuing as (
    select person_id from held_months
    group by person_id
    having count(*) = 12
),

facts as (
    select
        statuses.*,
        eligible.gender,
        {{ age_in_years('eligible.birth_date', period_month_start(2)) }} as real_age,
        coalesce(statuses.original_reason_entitlement_code, '0') as entitlement,
        continuing.person_id is null as is_new_enrollee
    from eligible
    cross join periods
    inner join statuses on eligible.person_id = statuses.person_id
    left join continuing on eligible.person_id = continuing.person_id
),

aged as (
    select
        *,
        case
            -- Someone who has just become entitled by age is 65 for most of the year.
            when is_new_enrollee and real_age = 64 and entitlement = '0' then 65
            when real_age >= 0 then real_age
        end as age
    from facts
)

select
    person_id,
    case
        when is_new_enrollee then 'NE'
        when long_term_institutional_flag then 'INS'
        else
            'C' || case dual_level when 2 then 'F' when 1 then 'P' else 'N' end
            || case when age >= 65 then 'A' when age < 65 then 'D' end
    end as segment,
    gender,
    age,
    gender is not null and age is not null as can_be_scored,
    is_new_enrollee,
    coalesce(dual_level > 0, false) as has_medicaid,
    age < 65 and entitlement != '0' as is_disabled,
    age >= 65 and entitlement = '1' as is_originally_disabled,
    dual_status_code,
    original_reason_entitlement_code,
    long_term_institutional_flag,
    has_esrd_status
from aged
