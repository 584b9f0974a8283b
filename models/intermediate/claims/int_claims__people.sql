with spans as (select * from {{ ref('stg_profiling__enrollment_spans') }})

select
    {% for column in ['birth_date', 'death_date', 'gender'] %}
        max_by({{ column }}, (start_date, end_date, {{ column }})) filter (where {{ column }} is not null)
            as {{ column }},
    {% endfor %}
    person_id
from spans
where set_aside_reason is null
group by person_id
