with results as (select * from {{ input_table('measure_result') }}),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }})

select distinct
    coalesce(aliases.person_id, results.person_id) as person_id,
    results.measure_id,
    results.in_denominator,
    results.in_numerator,
    nullif(lower(trim(results.medication_class)), '') as medication_class
from results
left join aliases on results.person_id = aliases.alias_id
