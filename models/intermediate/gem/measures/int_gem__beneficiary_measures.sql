with attributions as (select * from {{ ref('int_gem__attributions') }}),

specialty_measures as (select * from {{ ref('gem__specialty_measures') }})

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
inner join specialty_measures using (specialty)
group by attributions.tin, attributions.person_id, specialty_measures.measure_id
