with drg_prices as (select * from {{ input_table('drg_price') }}),

adsc_prices as (select * from {{ input_table('adsc_price') }})

select
    'drg_price' as price_table,
    drg_code_type as code_system,
    {{ drg_code('drg_code') }} as code,
    {{ tidy_code('los_group') }} as los_group,
    cast(null as boolean) as has_major_surgery,
    price_year,
    per_diem
from drg_prices
union distinct
select
    'adsc_price' as price_table,
    'adsc' as code_system,
    {{ tidy_code('adsc') }} as code,
    {{ tidy_code('los_group') }} as los_group,
    major_surgery as has_major_surgery,
    price_year,
    per_diem
from adsc_prices
