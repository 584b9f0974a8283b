{% set recent, this_year = 'years_before <= 1', 'years_before = 0' %}

with people as (select * from {{ ref('int_gem__measure_people') }}),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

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
            as other_cause,
        {{ last_evidence('ldl_test', this_year) }} as met_2,
        {{ last_evidence('eye_report eye_exam', this_year) }} as met_3,
        {{ last_evidence('hba1c_test', this_year) }} as met_4,
        {{ last_evidence('urine_protein_test kidney_disease ace_arb nephrologist', this_year) }} as met_5
    from evidence
    group by person_id
),

diabetics as (
    select findings.*
    from findings
    inner join people using (person_id)
    where people.age between 18 and 75 and findings.diabetes is not null
)

{% for measure_id in [2, 3, 4, 5] %}
    select
        {{ measure_columns(
            measure_id, included_by='diabetes', met_by='met_' ~ measure_id,
            excluded_by='case when diabetes_visit is null then other_cause end'
        ) }}
    from diabetics
    {{ 'union all' if not loop.last }}
{% endfor %}
