with definitions as (select * from {{ ref('gem__measures') }}),

in_force as (
    {{ measures_in_force() }}
),

supplied as (select distinct measure_id from {{ ref('stg_profiling__measure_results') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

covered_months as (select * from {{ ref('int_gem__covered_months') }}),

fills as (select * from {{ ref('int_claims__pharmacy_lines') }}),

drugs as (select * from {{ ref('int_codes__drugs') }}),

year_fills as (
    select count(*) as fill_count, count(drugs.generic_name) as with_name, count(fills.days_supply) as with_supply
    from fills
    inner join periods on fills.service_date between periods.year_start and periods.year_end
    left join drugs
        on
            fills.ndc_code is not distinct from drugs.ndc_code
            and fills.generic_name is not distinct from drugs.name_on_claim
    where fills.amount >= 0
),

computed as (
    select
        definitions.measure_id, definitions.lookback_months, definitions.numerator_months, definitions.needs_drugs,
        count(covered_months.months_before) as months_covered,
        count(*) filter (where covered_months.months_before < definitions.numerator_months) as numerator_months_covered
    from definitions
    inner join in_force using (measure_id)
    anti join supplied using (measure_id)
    left join covered_months on covered_months.months_before between 0 and definitions.lookback_months - 1
    where {{ setting('gem_quality_enabled') }}
    group by definitions.measure_id, definitions.lookback_months, definitions.numerator_months, definitions.needs_drugs
)

select
    computed.measure_id,
    'claims' as result_source,
    true as is_in_force,
    computed.lookback_months,
    cast(computed.months_covered as double) / computed.lookback_months as lookback_share,
    5 * computed.numerator_months_covered >= 4 * computed.numerator_months as has_enough_history,
    case
        when not computed.needs_drugs then null
        when year_fills.fill_count = 0 then 'There are no fills in the year. Supply pharmacy_claim.'
        {% for column, lack, remedy in [
            ('with_name', 'a known drug name', 'generic_name or a drug table'), ('with_supply', 'a days supply', 'days_supply')
        ] %}
            when 5 * year_fills.{{ column }} < 4 * year_fills.fill_count
                then 'Only '
                    || cast({{ whole_quotient('100 * year_fills.' ~ column, 'year_fills.fill_count') }} as string)
                    || '% of fills in the year have {{ lack }}, and 80% are needed. Supply {{ remedy }}.'
        {% endfor %}
    end as withheld_reason
from computed
cross join year_fills
union all
select
    supplied.measure_id, 'supplied' as result_source, in_force.measure_id is not null as is_in_force,
    null as lookback_months, null as lookback_share, true as has_enough_history, null as withheld_reason
from supplied
left join in_force on supplied.measure_id = in_force.measure_id
