with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

stay_claims as (
    select claim_hash, data_source, person_id, claim_id, claim_type from {{ ref('int_stays__claims') }}
),

windows as (select * from {{ ref('int_claims__price_windows') }}),

paid_lines as (
    select
        {{ price_code_columns() }},
        line.service_date,
        line.amount
    from medical_lines as line
    anti join stay_claims using (claim_hash, data_source, person_id, claim_id, claim_type)
    where
        line.amount > 0
        and line.service_date >= (select min(windows.first_day) from windows)
        and line.service_date <= (select max(windows.last_day) from windows)
),

-- By day first, so that one pass over the claims serves every window.
days as (
    select line_setting, code_system, code, price_modifier, service_date, sum(amount) as amount, count(*) as line_count
    from paid_lines
    where code is not null
    group by line_setting, code_system, code, price_modifier, service_date
),

listed as (
    select
        days.*,
        windows.price_window,
        {{ price_list('days.line_setting', 'windows.is_by_setting') }} as price_list
    from days
    inner join windows on days.service_date between windows.first_day and windows.last_day
)

select
    price_window,
    price_list,
    code_system,
    code,
    price_modifier,
    sum(amount) as amount,
    cast(sum(line_count) as bigint) as line_count
from listed
group by price_window, price_list, code_system, code, price_modifier
