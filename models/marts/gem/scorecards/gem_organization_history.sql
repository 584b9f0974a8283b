with history as (
    select *, subject_id as organization from {{ ref('int_gem__scorecard_history') }}
    where level = 'organization'
)

{{ publish('history') }}
