{% set no_composite = "case when count(composites.subject_id) over () > 0 then 'too_few_patients' end" %}
{% set no_cost = "case when count(costs.subject_id) over () > 0 then 'too_few_patients' end" %}

with medical_groups as (
    select tin from {{ ref('int_gem__groups') }}
    where is_medical_group
),

members as (
    {{ at_each_level('medical_groups') }}
),

panels as (
    select 'clinician' as level, subject_id, count(*) as patients from {{ ref('int_gem__panels') }}
    group by subject_id
),

subjects as (
    select
        members.level,
        members.subject_id,
        count(distinct members.tin) as group_count,
        count(distinct rosters.provider_id) as group_size
    from members
    left join {{ ref('int_gem__group_providers') }} as rosters on members.tin = rosters.tin
    group by members.level, members.subject_id
    union all
    select level, subject_id, 1 as group_count, 1 as group_size from panels
),

patients as (
    select members.level, members.subject_id, count(distinct attributions.person_id) as patients
    from members
    inner join {{ ref('int_gem__attributions') }} as attributions on members.tin = attributions.tin
    group by members.level, members.subject_id
    union all
    select level, subject_id, patients from panels
),

composites as (select * from {{ ref('int_gem__group_composites') }}),

-- Specialties are compared apart, and a person can be a group's in several, so their costs cannot be added.
costs as (
    select
        *,
        row_number() over (
            partition by level, subject_id order by verdict like 'too_few%' asc, patients desc, specialty asc
        ) as place
    from {{ ref('int_gem__group_costs') }}
)

select
    subjects.*,
    coalesce(patients.patients, 0) as patients,
    coalesce(composites.patients, 0) as quality_patients,
    composites.composite as quality_composite,
    composites.peer_composite as quality_peer_composite,
    composites.shrunken_composite as quality_shrunken_composite,
    composites.shrunken_ci_low as quality_ci_low,
    composites.shrunken_ci_high as quality_ci_high,
    composites.reliability as quality_reliability,
    composites.gap as quality_gap,
    composites.gap_low as quality_gap_low,
    composites.gap_high as quality_gap_high,
    coalesce(composites.verdict, {{ no_composite }}) as quality_verdict,
    coalesce(composites.conclusion, {{ no_composite }}) as quality_conclusion,
    costs.specialty as cost_specialty,
    coalesce(costs.patients, 0) as cost_patients,
    costs.observed_per_patient as cost_per_patient,
    costs.expected_per_patient as cost_expected_per_patient,
    costs.observed_to_expected as cost_observed_to_expected,
    costs.peer_ratio as cost_peer_ratio,
    costs.shrunken_ratio as cost_shrunken_ratio,
    costs.shrunken_ci_low as cost_ci_low,
    costs.shrunken_ci_high as cost_ci_high,
    costs.reliability as cost_reliability,
    costs.gap as cost_gap,
    costs.gap_low as cost_gap_low,
    costs.gap_high as cost_gap_high,
    costs.excess_cost,
    costs.excess_cost_low,
    costs.excess_cost_high,
    coalesce(costs.verdict, {{ no_cost }}) as cost_verdict,
    coalesce(costs.conclusion, {{ no_cost }}) as cost_conclusion
from subjects
left join patients on subjects.level = patients.level and subjects.subject_id = patients.subject_id
left join composites on subjects.level = composites.level and subjects.subject_id = composites.subject_id
left join costs on subjects.level = costs.level and subjects.subject_id = costs.subject_id and costs.place = 1
