select
    'gem_composite' as comparison,
    'all' as variant,
    'all' as peer_group,
    tin as subject_id,
    person_id,
    cast(opportunities_met as double) as observed,
    expected_met as expected,
    {{ setting('gem_min_patients') }} as min_cases
from {{ ref('int_gem__composite_patients') }}
