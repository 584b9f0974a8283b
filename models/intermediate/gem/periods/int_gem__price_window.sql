-- Built even when GEM is off, with no row, so that the shared prices need read no variable.
{{ config(enabled=true) }}

with periods as (select * from {{ ref('int_claims__periods') }})

select
    'total_cost' as price_window,
    year_start as first_day,
    year_end as last_day,
    -- The calendar year that has most of the period.
    cast(year({{ period_month_start(7) }}) as int) as reference_year,
    '{{ setting("cad_cpi_series") }}' as cpi_series,
    -- A year's index is published only after it ends, so total cost does not wait for it.
    false as needs_cpi,
    true as is_by_setting,
    true as is_detailed,
    false as counts_drugs
from periods
where {{ setting('gem_enabled') and setting('gem_cost_enabled') }} and year_start is not null
