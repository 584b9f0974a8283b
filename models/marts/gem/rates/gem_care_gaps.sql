with results as (select * from {{ ref('int_gem__group_results') }}),

rates as (select * from {{ ref('int_gem__measure_rates') }}),

definitions as (select * from {{ ref('gem__measures') }}),

gaps as (
    select
        results.*,
        rates.measure_name,
        rates.lookback_share,
        rates.has_enough_history,
        definitions.what_would_meet_it
    from results
    inner join rates on results.measure_id = rates.measure_id
    left join definitions on results.measure_id = definitions.measure_id
    where results.in_denominator and results.is_in_scope and not results.in_numerator and rates.withheld_reason is null
)

{{ publish_with_payer('gaps') }}
