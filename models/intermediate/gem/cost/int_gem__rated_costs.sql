with patients as (
    select 'group' as level, tin as subject_id, specialty, person_id from {{ ref('int_gem__attributions') }}
    union all
    select 'clinician' as level, subject_id, specialty, person_id from {{ ref('int_gem__panels') }}
),

costs as (select * from {{ ref('int_gem__beneficiary_costs') }}),

usual as (select * from {{ ref('int_gem__specialty_costs') }})

select
    {{ comparison_at_level('gem_cost') }} as comparison,
    'all' as variant,
    patients.specialty as peer_group,
    patients.subject_id,
    costs.person_id,
    costs.observed_cost as observed,
    usual.intercept + usual.slope * costs.expected_cost as expected,
    {{ setting('gem_min_patients') }} as min_cases
from patients
inner join costs on patients.person_id = costs.person_id
inner join usual on patients.specialty = usual.specialty
