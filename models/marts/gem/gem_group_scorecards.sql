{% set no_composite = "case when count(composites.tin) over () > 0 then 'too_few_patients' end" %}
{% set no_cost = "case when count(costs.tin) over () > 0 then 'too_few_patients' end" %}

with medical_groups as (
    select * from {{ ref('int_gem__groups') }}
    where is_medical_group
),

composites as (select * from {{ ref('int_gem__group_composites') }}),

patients as (
    select tin, count(distinct person_id) as patients from {{ ref('int_gem__attributions') }}
    group by tin
),

-- Specialties are compared apart, and a person can be a group's in several, so their costs cannot be added.
costs as (
    select
        *,
        row_number() over (
            partition by tin order by verdict like 'too_few%' asc, patients desc, specialty asc
        ) as place
    from {{ ref('int_gem__group_costs') }}
),

scorecards as (
    select
        medical_groups.tin,
        medical_groups.group_size,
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
        costs.observed_to_expected as cost_observed_to_expected,
        costs.peer_ratio as cost_peer_ratio,
        costs.shrunken_ratio as cost_shrunken_ratio,
        costs.shrunken_ci_low as cost_ci_low,
        costs.shrunken_ci_high as cost_ci_high,
        costs.reliability as cost_reliability,
        costs.gap as cost_gap,
        costs.gap_low as cost_gap_low,
        costs.gap_high as cost_gap_high,
        coalesce(costs.verdict, {{ no_cost }}) as cost_verdict,
        coalesce(costs.conclusion, {{ no_cost }}) as cost_conclusion
    from medical_groups
    left join patients on medical_groups.tin = patients.tin
    left join composites on medical_groups.tin = composites.tin
    left join costs on medical_groups.tin = costs.tin and costs.place = 1
)

{{ publish('scorecards') }}
