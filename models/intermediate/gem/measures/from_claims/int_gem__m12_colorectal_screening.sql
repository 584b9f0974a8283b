with people as (
    {{ people_of_measures([12]) }}
),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

findings as (
    select
        person_id,
        coalesce(
            {{ last_evidence('colonoscopy', 'years_before <= 9') }},
            {{ last_evidence('five_year_screening', 'years_before <= 4') }},
            {{ last_evidence('stool_dna_test', 'years_before <= 2') }},
            {{ last_evidence('stool_test', 'years_before = 0') }}
        ) as screening,
        {{ first_evidence('colorectal_cancer total_colectomy') }} as no_need
    from evidence
    group by person_id
)

select
    {{ measure_columns(
        12, included_by='null', met_by='screening', is_covered='was_covered_year_before', excused_by='no_need'
    ) }}
from people
left join findings using (person_id)
