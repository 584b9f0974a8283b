with periods as (select * from {{ ref('int_claims__periods') }})

select
    'cad' as price_window,
    identification_start as first_day,
    price_window_end as last_day,
    cast({{ setting('cad_price_reference_year') or 'year(identification_start)' }} as int) as reference_year,
    '{{ setting("cad_cpi_series") }}' as cpi_series,
    true as needs_cpi,
    {{ setting('cad_line_prices') == 'by_setting' }} as is_by_setting,
    false as is_detailed
from periods
where {{ setting('cad_enabled') }} and identification_start is not null
union all
-- A year's index is published only after it ends, so total cost does not wait for it.
select
    'total_cost' as price_window,
    year_start as first_day,
    year_end as last_day,
    measurement_year as reference_year,
    '{{ setting("cad_cpi_series") }}' as cpi_series,
    false as needs_cpi,
    true as is_by_setting,
    true as is_detailed
from periods
where {{ setting('gem_enabled') and setting('gem_cost_enabled') }} and year_start is not null
