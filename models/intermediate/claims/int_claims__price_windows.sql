select
    'cad' as price_window,
    identification_start as first_day,
    price_window_end as last_day,
    cast({{ setting('cad_price_reference_year') or 'year(identification_start)' }} as int) as reference_year,
    '{{ setting("cad_cpi_series") }}' as cpi_series,
    {{ setting('cad_line_prices') == 'by_setting' }} as is_by_setting
from {{ ref('int_claims__periods') }}
where {{ setting('cad_enabled') }} and identification_start is not null
