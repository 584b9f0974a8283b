with attributions as (select * from {{ ref('int_gem__attributions') }}),

people as (select * from {{ ref('int_claims__people') }}),

spans as (select * from {{ ref('int_claims__spans') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

-- A roster often ends before the claims do, and that does not mean that everyone has left.
roster as (
    select max(end_date) as last_day from spans
    where has_medical_benefit
),

enrolled as (
    select distinct spans.person_id
    from spans
    cross join periods
    cross join roster
    where
        spans.has_medical_benefit and not spans.is_managed_care
        and least(periods.last_claim_date, roster.last_day) between spans.start_date and spans.end_date
),

-- Hospice care that ended before the period does not count, as in rule G5.
in_hospice as (
    select spans.person_id
    from spans
    inner join periods on spans.end_date >= periods.year_start
    where spans.hospice_flag
    union distinct
    select line.person_id
    from {{ ref('int_claims__medical_lines') }} as line
    inner join periods on line.service_date >= periods.year_start
    where left(line.bill_type_code, 2) in ('81', '82')
)

select
    attributions.person_id,
    attributions.specialty,
    attributions.tin,
    attributions.provider_id,
    cast(row_number() over (
        partition by attributions.person_id
        order by
            attributions.specialty = 'primary_care' desc, attributions.visit_count desc, attributions.tin asc,
            attributions.specialty asc
    ) as int) as place,
    periods.last_claim_date as as_of_date,
    case
        when people.death_date is not null or people.has_death_flag then 'died'
        when in_hospice.person_id is not null then 'hospice'
        when enrolled.person_id is null then 'not_enrolled'
    end as left_reason
from attributions
cross join periods
left join people on attributions.person_id = people.person_id
left join in_hospice on attributions.person_id = in_hospice.person_id
left join enrolled on attributions.person_id = enrolled.person_id
