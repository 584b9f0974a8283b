with spans as (select * from {{ ref('int_claims__spans') }})

select
    {% for column in ['birth_date', 'death_date', 'gender'] %}
        max_by({{ column }}, (start_date, end_date, {{ column }})) filter (where {{ column }} is not null)
            as {{ column }},
    {% endfor %}
    person_id
from spans
group by person_id
