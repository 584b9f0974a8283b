-- Built even when CAD is off, with no row, so that the shared prices need read no variable.
{{ config(enabled=true) }}

with periods as (select * from {{ ref('int_cad__periods') }})

select
    'cad' as price_window,
    identification_start as first_day,
    last_day_read as last_day,
    cast({{ setting('cad_price_reference_year') or 'year(identification_start)' }} as int) as reference_year,
    '{{ setting("cad_cpi_series") }}' as cpi_series,
    true as needs_cpi,
    {{ setting('cad_line_prices') == 'by_setting' }} as is_by_setting,
    false as is_detailed,
    true as counts_drugs
from periods
where {{ setting('cad_enabled') }} and identification_start is not null
