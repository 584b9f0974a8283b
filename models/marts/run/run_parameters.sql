with periods as (select * from {{ ref('int_claims__periods') }}),

cad_periods as (select * from {{ ref('int_cad__periods') }}),

input_files as (select * from {{ ref('stg_profiling__input_files') }}),

data_sources as (
    select data_source from {{ ref('int_claims__data_sources') }}
    where data_source != ''
    order by data_source
    limit 5
),

settings as (
    {% for stage in variables().values() | map(attribute='stage') | unique %}
        select '{{ stage }}' as stage, name, value from {{ ref('int_settings__' ~ stage) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- What a variable comes to when it is left to the data.
resolved as (
    select 'cad_identification_start' as name, cast(identification_start as string) as value from cad_periods
    union all
    select 'cad_price_reference_year' as name, cast(year(identification_start) as string) as value from cad_periods
    union all
    select 'input_layout' as name, min(input_layout) as value from input_files
    where table_name = 'medical_claim'
    union all
    select 'institutional_amounts' as name, {{ sorted_list('institutional_amounts') }} as value
    from {{ ref('int_claims__facility_habits') }}
),

-- The period is given as it was measured, in whichever way it was asked for.
measured as (
    select 'gem_period_end' as name, cast(year_end as string) as value from periods
    union all
    select
        'gem_measurement_year' as name,
        case when month(year_end) = 12 then cast(year(year_end) as string) end as value
    from periods
)

select
    settings.name,
    case
        when measured.name is not null then measured.value
        else coalesce(nullif(settings.value, 'auto'), resolved.value, settings.value)
    end as value,
    settings.stage
from settings
left join resolved on settings.name = resolved.name
left join measured on settings.name = measured.name
{% for name in ['first_claim_date', 'last_claim_date'] %}
    union all
    select '{{ name }}' as name, cast({{ name }} as string) as value, 'data' as stage from periods
{% endfor %}
union all
select 'data_sources' as name, {{ sorted_list('data_source') }} as value, 'data' as stage from data_sources
