{% set year_given = setting('gem_measurement_year') %}

with days as (select * from {{ ref('int_claims__daily_volume') }}),

input_errors as (select * from {{ ref('int_claims__input_errors') }}),

data_range as (
    select
        min(service_date) as first_claim_date,
        max(service_date) as last_claim_date,
        {% if year_given %}
            {{ year_given }} as measurement_year
        {% else %}
            cast(coalesce(
                max(year(service_date)) filter (where month(service_date) = 12), max(year(service_date))
            ) as int) as measurement_year
        {% endif %}
    from days
),

-- Every mart descends from this model, so an input error stops the build here, before any is replaced.
errors as (select {{ sorted_list('message', ' ALSO: ') }} as messages from input_errors)

select
    data_range.first_claim_date,
    data_range.last_claim_date,
    data_range.measurement_year,
    make_date(data_range.measurement_year, 1, 1) as year_start,
    make_date(data_range.measurement_year, 12, 31) as year_end,
    make_date(data_range.measurement_year - 1, 7, 1) as lookback_start,
    make_date(data_range.measurement_year - 1, 1, 1) as prior_year_start
from data_range
cross join errors
where case when errors.messages is null then true else {{ fail_with('errors.messages') }} end
