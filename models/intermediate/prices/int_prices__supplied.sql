with prices as (select * from {{ ref('stg_profiling__stay_prices') }}),

windows as (select * from {{ ref('int_claims__price_windows') }}),

cpi as (
    {% for series in ['all_items', 'medical_care'] %}
        select '{{ series }}' as cpi_series, cpi_year, cast({{ series }} as double) as price_index
        from {{ ref('claims__cpi') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

known_years as (select min(cpi_year) as first_year, max(cpi_year) as last_year from cpi),

dated as (
    select
        prices.*,
        windows.*,
        least(greatest(prices.price_year, known_years.first_year), known_years.last_year) as price_cpi_year,
        least(greatest(windows.reference_year, known_years.first_year), known_years.last_year) as reference_cpi_year
    from prices
    cross join windows
    cross join known_years
),

inflated as (
    select
        dated.*,
        dated.price_table || ': price_year ' || cast(dated.price_year as string)
        || ' cannot be adjusted for inflation to the price reference year, ' || cast(dated.reference_year as string)
        || ', because the Consumer Price Index in the seed claims__cpi lacks one of the two years. Check price_year, '
        || 'or add the year to that seed.' as no_cpi_message,
        dated.price_year != dated.reference_year
        and (dated.price_year != dated.price_cpi_year or dated.reference_year != dated.reference_cpi_year) as lacks_cpi,
        reference_cpi.price_index / price_cpi.price_index as inflation
    from dated
    left join cpi as price_cpi on dated.cpi_series = price_cpi.cpi_series and dated.price_cpi_year = price_cpi.cpi_year
    left join cpi as reference_cpi
        on dated.cpi_series = reference_cpi.cpi_series and dated.reference_cpi_year = reference_cpi.cpi_year
)

select
    price_window,
    price_table,
    code_system,
    code,
    los_group,
    has_major_surgery,
    price_year,
    lacks_cpi,
    cast(per_diem as double) * inflation as per_diem
from inflated
where case when inflation is null or (lacks_cpi and needs_cpi) then {{ fail_with('no_cpi_message') }} else true end
