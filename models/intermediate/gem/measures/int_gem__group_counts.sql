with in_force as (
    {{ measures_in_force() }}
),

people as (
    select level, subject_id, measure_id, person_id
    from ({{ at_each_level(ref('int_gem__beneficiary_measures')) }}) as by_level
    union all
    select 'clinician' as level, panels.subject_id, in_force.measure_id, panels.person_id
    from {{ ref('int_gem__panels') }} as panels
    inner join {{ ref('gem__specialty_measures') }} as answered on panels.specialty = answered.specialty
    inner join in_force on answered.measure_id = in_force.measure_id
),

attributed as (
    select level, subject_id, measure_id, count(distinct person_id) as attributed_people from people
    group by level, subject_id, measure_id
),

patients as (select * from {{ ref('int_gem__group_patients') }}),

limits as (select * from {{ ref('int_gem__measure_limits') }})

select
    attributed.level,
    attributed.subject_id,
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
left join patients
    on
        attributed.level = patients.level and attributed.subject_id = patients.subject_id
        and attributed.measure_id = patients.measure_id
group by
    attributed.level, attributed.subject_id, attributed.measure_id, attributed.attributed_people, limits.withheld_reason
