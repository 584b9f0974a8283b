-- An input error stops the build in this model, before any mart is replaced.
-- depends_on: {{ ref('int_claims__periods') }}
with people as (select * from {{ ref('int_claims__people') }}),

spans as (
    select
        person_id,
        coalesce(file_date, date '1600-01-01') as file_date,
        coalesce(start_date, date '1600-01-01') as start_date,
        coalesce(first_name, '') as first_name,
        coalesce(last_name, '') as last_name,
        -- A phone that was stored as a number has gained a decimal point.
        {{ replace_pattern('phone', '[.]0$', '') }} as phone
    from {{ ref('stg_profiling__enrollment_spans') }}
),

-- Both names come from one row, so that two spellings are never mixed.
latest as (
    select
        person_id,
        {% for column in ['first_name', 'last_name'] %}
            nullif(
                max_by({{ column }}, (file_date, start_date, last_name, first_name))
                filter (where first_name != '' or last_name != ''),
                ''
            ) as {{ column }},
        {% endfor %}
        max_by(phone, (file_date, start_date, phone)) filter (where phone is not null) as phone
    from spans
    group by person_id
)

select person_id, latest.first_name, latest.last_name, latest.phone, people.birth_date
from people
inner join latest using (person_id)
