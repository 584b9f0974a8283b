with attributed as (
    select tin, measure_id, count(*) as attributed_people from {{ ref('int_gem__beneficiary_measures') }}
    group by tin, measure_id
),

patients as (select * from {{ ref('int_gem__group_patients') }}),

limits as (select * from {{ ref('int_gem__measure_limits') }})

select
    attributed.tin,
    attributed.measure_id,
    attributed.attributed_people,
    limits.withheld_reason,
    count(patients.person_id) as people_with_result,
    count(*) filter (where patients.has_unknown_class) as people_with_unknown_class,
    count(*) filter (where patients.is_counted) as denominator,
    count(*) filter (where patients.is_met) as numerator,
    count(*) filter (where patients.is_counted and patients.is_met_by_attribution) as people_met_by_attribution
from attributed
inner join limits on attributed.measure_id = limits.measure_id
left join patients on attributed.tin = patients.tin and attributed.measure_id = patients.measure_id
group by attributed.tin, attributed.measure_id, attributed.attributed_people, limits.withheld_reason
