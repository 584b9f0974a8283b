{% set series = setting('cad_cpi_series') %}

with prices as (select * from {{ ref('stg_profiling__stay_prices') }}),

cpi as (select * from {{ ref('claims__cpi') }}),

reference as (
    select {{ setting('cad_price_reference_year') or 'year(identification_start)' }} as reference_year
    from {{ ref('int_claims__periods') }}
),

inflated as (
    select
        prices.*,
        prices.price_table || ': price_year ' || cast(prices.price_year as string)
        || ' cannot be moved to cad_price_reference_year ' || cast(reference.reference_year as string)
        || ', because the seed claims__cpi lacks one of the two years.' as no_cpi_message,
        case
            when prices.price_year = reference.reference_year then 1
            else cast(reference_cpi.{{ series }} as double) / cast(price_cpi.{{ series }} as double)
        end as inflation
    from prices
    inner join reference on reference.reference_year is not null
    left join cpi as price_cpi on prices.price_year = price_cpi.cpi_year
    left join cpi as reference_cpi on reference.reference_year = reference_cpi.cpi_year
)

select
    price_table,
    code_system,
    code,
    los_group,
    has_major_surgery,
    price_year,
    cast(per_diem as double) * inflation as per_diem
from inflated
where case when inflation is not null then true else {{ fail_with('no_cpi_message') }} end
