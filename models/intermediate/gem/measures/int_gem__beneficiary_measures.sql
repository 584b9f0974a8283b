with attributions as (select * from {{ ref('int_gem__attributions') }}),

specialty_measures as (select * from {{ ref('gem__specialty_measures') }}),

in_force as (
    {{ measures_in_force() }}
)

select
    attributions.tin,
    attributions.person_id,
    specialty_measures.measure_id,
    -- Any two different scopes together cover every medication.
    case
        when min(specialty_measures.medication_scope) != max(specialty_measures.medication_scope) then 'all'
        else nullif(min(specialty_measures.medication_scope), '')
    end as medication_scope,
    bool_and(specialty_measures.is_met_by_attribution) as is_met_by_attribution
from attributions
inner join specialty_measures on attributions.specialty = specialty_measures.specialty
inner join in_force on specialty_measures.measure_id = in_force.measure_id
group by attributions.tin, attributions.person_id, specialty_measures.measure_id
