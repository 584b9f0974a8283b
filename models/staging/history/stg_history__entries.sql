with entries as (
    {{ stored_history('entries') }}
)

-- On Spark, a build that was stopped may have added its entry and not yet removed the one that it replaces.
select * from entries
qualify row_number() over (partition by period_end, settings, is_sample order by entry_number desc) = 1
