with prices as (select * from {{ ref('stg_profiling__stay_prices') }}),

windows as (select * from {{ ref('int_claims__price_windows') }}),

cpi as (
    {% for series in ['all_items', 'medical_care'] %}
        select '{{ series }}' as cpi_series, cpi_year, cast({{ series }} as double) as price_index
        from {{ ref('claims__cpi') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

inflated as (
    select
        prices.*,
        windows.price_window,
        prices.price_table || ': price_year ' || cast(prices.price_year as string)
        || ' cannot be moved to the price reference year, ' || cast(windows.reference_year as string)
        || ', because the seed claims__cpi lacks one of the two years.' as no_cpi_message,
        case
            when prices.price_year = windows.reference_year then 1
            else reference_cpi.price_index / price_cpi.price_index
        end as inflation
    from prices
    cross join windows
    left join cpi as price_cpi on windows.cpi_series = price_cpi.cpi_series and prices.price_year = price_cpi.cpi_year
    left join cpi as reference_cpi
        on windows.cpi_series = reference_cpi.cpi_series and windows.reference_year = reference_cpi.cpi_year
)

select
    price_window,
    price_table,
    code_system,
    code,
    los_group,
    has_major_surgery,
    price_year,
    cast(per_diem as double) * inflation as per_diem
from inflated
where case when inflation is not null then true else {{ fail_with('no_cpi_message') }} end
