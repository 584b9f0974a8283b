with last_claim as (select max(service_date) as last_day from {{ ref('int_claims__daily_volume') }}),

-- A birth after the data's last day is a stand-in, or has the wrong century.
spans as (
    select
        span.person_id,
        span.start_date,
        span.end_date,
        span.death_date,
        span.death_flag,
        span.gender,
        case when not coalesce(span.birth_date > last_claim.last_day, false) then span.birth_date end as birth_date
    from {{ ref('int_claims__spans') }} as span
    cross join last_claim
),

deaths_in_care as (
    select person_id, max(coalesce(discharge_date, claim_end_date, service_date)) as death_date
    from {{ ref('int_claims__medical_lines') }}
    where patient_status = '20'
    group by person_id
),

enrolled as (
    select
        {% for column in ['birth_date', 'death_date', 'gender'] %}
            max_by({{ column }}, (start_date, end_date, {{ column }})) filter (where {{ column }} is not null)
                as {{ column }},
        {% endfor %}
        coalesce(bool_or(death_flag), false) as has_death_flag,
        coalesce(min(birth_date) != max(birth_date) or min(gender) != max(gender), false) as do_spans_disagree,
        person_id
    from spans
    group by person_id
)

select
    enrolled.person_id,
    enrolled.birth_date,
    coalesce(enrolled.death_date, deaths_in_care.death_date) as death_date,
    enrolled.gender,
    enrolled.death_date is null and deaths_in_care.death_date is not null as is_death_from_claim,
    enrolled.has_death_flag,
    enrolled.do_spans_disagree
from enrolled
left join deaths_in_care on enrolled.person_id = deaths_in_care.person_id
