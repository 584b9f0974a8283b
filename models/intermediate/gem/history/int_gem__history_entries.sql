{% set columns = ['period_end', 'settings', 'project_version', 'runout_months', 'prior_year_share'] %}

with own as (select * from {{ ref('int_gem__period_entry') }}),

stored as (select * from {{ ref('stg_history__entries') }})

select cast(null as int) as entry_number, {{ columns | join(', ') }}, true as is_current_settings
from own
union all
select
    stored.entry_number,
    {% for column in columns %}
        stored.{{ column }},
    {% endfor %}
    coalesce(stored.settings = own.settings, false) as is_current_settings
from stored
left join own on true
where
    -- The bundled sample is another population.
    stored.is_sample = coalesce(own.is_sample, false)
    and not coalesce(stored.period_end = own.period_end and stored.settings = own.settings, false)
