with grouped_stays as (select * from {{ ref('int_stays__grouped') }}),

supplied as (select * from {{ ref('int_prices__supplied') }}),

windows as (select * from {{ ref('int_claims__price_windows') }}),

stays as (
    select
        grouped_stays.*,
        windows.price_window,
        grouped_stays.admission_date between windows.first_day and windows.last_day as sets_prices
    from grouped_stays
    cross join windows
    where grouped_stays.amount > 0
),

drg_averages as (
    select price_window, drg_code_type, drg_code, sum(amount) as amount, sum(length_of_stay) as day_count
    from stays
    where sets_prices
    group by price_window, drg_code_type, drg_code
),

category_averages as (
    select
        price_window, diagnosis_category, los_group, has_major_surgery,
        sum(amount) as amount, sum(length_of_stay) as day_count
    from stays
    where sets_prices
    group by price_window, diagnosis_category, los_group, has_major_surgery
),

stay_codes as (
    select
        price_window, person_id, admission_date, los_group, has_major_surgery,
        1 as preference, drg_code_type as code_system, drg_code as code
    from stays
    union all
    select
        price_window, person_id, admission_date, los_group, has_major_surgery,
        2 as preference, 'adsc' as code_system, diagnosis_category as code
    from stays
),

-- DRG before ADSC; then the year nearest the admission, the earlier of two; then the more specific row.
supplied_prices as (
    select
        stay_codes.price_window,
        stay_codes.person_id,
        stay_codes.admission_date,
        supplied.price_table,
        supplied.per_diem,
        row_number() over (
            partition by stay_codes.price_window, stay_codes.person_id, stay_codes.admission_date
            order by
                stay_codes.preference asc,
                abs(supplied.price_year - year(stay_codes.admission_date)) asc,
                supplied.price_year asc,
                supplied.los_group asc nulls last,
                supplied.has_major_surgery asc nulls last
        ) as choice
    from stay_codes
    inner join supplied using (price_window, code_system, code)
    where
        coalesce(supplied.los_group = stay_codes.los_group, true)
        and coalesce(supplied.has_major_surgery = stay_codes.has_major_surgery, true)
)

-- The per diem is price_amount over price_days, kept apart so that costs round exactly.
select
    stays.price_window,
    stays.person_id,
    stays.admission_date,
    case
        when supplied_prices.price_table is not null then supplied_prices.price_table
        when drg_averages.amount is not null then 'drg_average'
        when category_averages.amount is not null then 'diagnosis_average'
        else 'own_amount'
    end as price_source,
    coalesce(
        cast(supplied_prices.per_diem * 10000 as decimal(28, 4)),
        cast(coalesce(drg_averages.amount, category_averages.amount, stays.amount) as decimal(28, 4))
    ) as price_amount,
    cast(coalesce(
        case when supplied_prices.per_diem is not null then 10000 end,
        drg_averages.day_count, category_averages.day_count, stays.length_of_stay
    ) as bigint) as price_days
from stays
left join supplied_prices
    on
        stays.price_window = supplied_prices.price_window
        and stays.person_id = supplied_prices.person_id
        and stays.admission_date = supplied_prices.admission_date
        and supplied_prices.choice = 1
left join drg_averages
    on
        stays.price_window = drg_averages.price_window
        and stays.drg_code_type = drg_averages.drg_code_type
        and stays.drg_code = drg_averages.drg_code
left join category_averages
    on
        stays.price_window = category_averages.price_window
        and stays.diagnosis_category = category_averages.diagnosis_category
        and stays.los_group = category_averages.los_group
        and stays.has_major_surgery = category_averages.has_major_surgery
