with spans as (select * from {{ ref('stg_profiling__enrollment_spans') }})

select
    person_id,
    {% for column in ['birth_date', 'death_date', 'gender'] %}
        max_by({{ column }}, (start_date, end_date, {{ column }})) filter (where {{ column }} is not null)
            as {{ column }}{{ ',' if not loop.last }}
    {% endfor %}
from spans
where set_aside_reason is null
group by person_id
