-- Built even when CAD is off, because run_parameters gives these dates either way.
{{ config(enabled=true) }}
{% set months = setting('cad_identification_months') %}

with periods as (select * from {{ ref('int_claims__periods') }}),

-- By default identification ends as the measurement year begins, so that every episode has its year of claims.
starts as (
    select
        first_claim_date,
        last_claim_date,
        coalesce(
            cast({{ text_literal(setting('cad_identification_start')) }} as date),
            {{ plus_months('year_start', -months) }}
        ) as identification_start
    from periods
)

select
    first_claim_date,
    last_claim_date,
    identification_start,
    {{ plus_months('identification_start', months) }} - 1 as identification_end,
    {{ plus_months('identification_start', -12) }} as first_day_read,
    {{ plus_months('identification_start', months + 12) }} - 1 as last_day_read
from starts
