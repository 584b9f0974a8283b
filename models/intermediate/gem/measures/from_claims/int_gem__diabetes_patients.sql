{% set recent = 'years_before <= 1' %}

with evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

findings as (
    select
        person_id,
        coalesce(
            {{ repeated_evidence('diabetes', recent ~ ' and is_ambulatory_visit') }},
            {{ first_evidence('diabetes', recent ~ ' and is_acute_visit') }},
            {{ first_evidence('diabetes_drug', recent) }}
        ) as diabetes,
        {{ first_evidence('diabetes', recent ~ ' and (is_ambulatory_visit or is_acute_visit)') }} as diabetes_visit,
        coalesce({{ first_evidence('polycystic_ovaries') }}, {{ first_evidence('other_diabetes', recent) }})
            as other_diagnosis
    from evidence
    group by person_id
)

select person_id, diabetes, case when diabetes_visit is null then other_diagnosis end as other_cause
from findings
where diabetes is not null
