with rates as (
    {{ with_history('rates', ref('int_gem__period_rates'), ref('stg_history__rates')) }}
),

history as (
    select *, subject_id as tin from rates
    where level = 'group'
)

{{ publish('history') }}
