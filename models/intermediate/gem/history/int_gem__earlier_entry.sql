with entries as (select * from {{ ref('int_gem__history_entries') }}),

periods as (select * from {{ ref('int_claims__periods') }})

select entries.*, entries.period_end >= periods.year_start as periods_overlap
from entries
inner join periods on entries.period_end < periods.year_end
where entries.is_current_settings
order by entries.period_end desc
limit 1
