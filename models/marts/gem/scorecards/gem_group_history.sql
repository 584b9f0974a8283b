with history as (
    select *, subject_id as tin from {{ ref('int_gem__scorecard_history') }}
    where level = 'group'
)

{{ publish('history') }}
