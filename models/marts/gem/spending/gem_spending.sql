with standings as (select * from {{ ref('int_gem__standings') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

claim_months as (select * from {{ ref('int_claims__months') }}),

paid as (
    select
        payments.month_index,
        standings.standing,
        standings.tin,
        sum(payments.medical_paid) as medical_paid,
        sum(payments.pharmacy_paid) as pharmacy_paid
    from {{ ref('int_gem__payments') }} as payments
    -- Everyone with a payment has a standing. Before an inner join, DuckDB would sum by person and month first.
    left join standings on payments.person_id = standings.person_id
    group by payments.month_index, standings.standing, standings.tin
),

-- A fill, or a stay's admission, may fall outside the months of the medical claims.
calendar as (
    select month_index from claim_months
    union distinct
    select month_index from paid
),

-- A month of managed care has no claims here, so it would only dilute the dollars per member month.
spans as (
    select
        span.person_id,
        {{ month_index('span.start_date') }} as first_month,
        {{ month_index('least(span.end_date, people.death_date)') }} as last_month
    from {{ ref('int_claims__spans') }} as span
    inner join {{ ref('int_claims__people') }} as people on span.person_id = people.person_id
    where span.has_medical_benefit and not span.is_managed_care
),

-- Each span keeps only the months that the person's earlier spans do not touch.
new_months as (
    select
        person_id,
        last_month,
        greatest(first_month, 1 + max(last_month) over (
            partition by person_id order by first_month, last_month rows between unbounded preceding and 1 preceding
        )) as first_month
    from spans
),

members as (
    select standings.standing, standings.tin, new_months.first_month, new_months.last_month, count(*) as people
    from new_months
    inner join standings on new_months.person_id = standings.person_id
    group by standings.standing, standings.tin, new_months.first_month, new_months.last_month
),

entries as (
    select month_index, standing, tin, 0 as member_months, medical_paid, pharmacy_paid from paid
    union all
    select calendar.month_index, members.standing, members.tin, members.people, 0 as medical_paid, 0 as pharmacy_paid
    from members
    inner join calendar on calendar.month_index between members.first_month and members.last_month
),

totals as (
    select
        month_index,
        standing,
        tin,
        cast(sum(member_months) as bigint) as member_months,
        cast(sum(medical_paid) as decimal(18, 4)) as medical_paid,
        cast(sum(pharmacy_paid) as decimal(18, 4)) as pharmacy_paid
    from entries
    group by month_index, standing, tin
),

spending as (
    select
        totals.*,
        {{ first_day_of_month('totals.month_index') }} as month,
        totals.month_index between {{ month_index('periods.year_start') }} and {{ month_index('periods.year_end') }}
            as is_in_period,
        coalesce(claim_months.line_count > 0 and not claim_months.is_thin, false) as has_usual_claims
    from totals
    cross join periods
    left join claim_months on totals.month_index = claim_months.month_index
)

{{ publish_with_period('spending') }}
