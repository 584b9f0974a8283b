with patients as (select * from {{ ref('int_gem__group_patients') }}),

limits as (select * from {{ ref('int_gem__measure_limits') }})

select
    patients.level, patients.subject_id, patients.peer_group, patients.person_id, patients.measure_id, patients.classes,
    patients.is_met
from patients
inner join limits on patients.measure_id = limits.measure_id
where
    patients.is_counted
    and not patients.is_met_by_attribution
    and limits.has_enough_history
    and limits.withheld_reason is null
