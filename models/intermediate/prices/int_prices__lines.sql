{% set traits = [
    'code_system', 'code', 'claim_type', 'is_whole_payment', 'specialty_code', 'place_of_service_code', 'modifier',
    'other_modifiers', 'service_date',
] %}

with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

stay_claims as (
    select claim_hash, data_source, person_id, claim_id, claim_type from {{ ref('int_stays__claims') }}
),

windows as (select * from {{ ref('int_claims__price_windows') }}),

paid_lines as (
    select
        {{ price_code_columns() }},
        line.claim_type,
        line.is_whole_payment,
        -- No other specialty changes a price, and each would multiply the rows below.
        case when line.specialty_code = '49' then '49' end as specialty_code,
        line.place_of_service_code,
        line.modifier,
        line.other_modifiers,
        line.service_date,
        line.units,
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
    select {{ traits | join(', ') }}, sum(amount) as amount, count(*) as line_count, sum(units) as units
    from paid_lines
    where code is not null
    group by {{ traits | join(', ') }}, units is null
),

in_windows as (
    select days.*, windows.price_window, windows.is_by_setting, windows.is_detailed
    from days
    inner join windows on days.service_date between windows.first_day and windows.last_day
),

listed as (
    select *, {{ price_key_columns(is_detailed=false) }} from in_windows
    where not is_detailed
    union all
    select *, {{ price_key_columns(is_detailed=true) }} from in_windows
    where is_detailed
)

select
    price_window,
    price_list,
    code_system,
    code,
    price_modifier,
    sum(amount) as amount,
    cast(sum(line_count) as bigint) as line_count,
    sum(priced_units) as units
from listed
where price_list is not null
group by price_window, price_list, code_system, code, price_modifier, priced_units is null
