with patients as (
    select comparison as level, peer_group, subject_id, person_id, expected as risk
    from {{ ref('int_gem__rated_costs') }}
    where comparison = 'gem_cost'
),

differences as (
    {{ service_differences('patients', ref('int_gem__cost_events')) }}
),

named as (
    select
        subject_id as tin,
        peer_group as specialty,
        code_system,
        code,
        cases_with_any as patients_with_any,
        per_case as cost_per_patient,
        peer_cases_with_any as peer_patients_with_any,
        peer_per_case as peer_cost_per_patient
    from differences
)

{{ publish_with_period('named') }}
