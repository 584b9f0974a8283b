with people as (select * from {{ ref('int_gem__measure_people') }}),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

findings as (
    select
        person_id,
        {{ last_evidence('mammogram', 'years_before <= 1') }} as mammogram,
        coalesce(
            {{ first_evidence('bilateral_mastectomy') }},
            {{ first_evidence('mastectomy', 'is_bilateral') }},
            {{ repeated_evidence('mastectomy', days_apart=14) }}
        ) as both_breasts_removed
    from evidence
    group by person_id
)

select
    {{ measure_columns(
        1, included_by='null', met_by='mammogram', is_covered='was_covered_year_before',
        excused_by='both_breasts_removed'
    ) }}
from people
left join findings using (person_id)
where people.gender = 'female' and people.age between 42 and 69
