with people as (
    {{ people_of_measures([1]) }}
),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

mastectomies as (
    select
        person_id,
        evidence_number,
        code_set,
        event_date,
        code_set = 'left_mastectomy' or (code_set = 'mastectomy' and is_left) as shows_left,
        code_set = 'right_mastectomy' or (code_set = 'mastectomy' and is_right) as shows_right,
        bool_or(is_left or is_right or code_set != 'mastectomy')
            over (partition by person_id, event_date, data_source, claim_id) as states_side
    from evidence
    where code_set in ('mastectomy', 'left_mastectomy', 'right_mastectomy', 'bilateral_mastectomy')
),

removals as (
    select
        person_id,
        coalesce(
            {{ first_evidence('bilateral_mastectomy') }},
            case when bool_or(shows_left) then min(evidence_number) filter (where shows_right) end,
            -- Two operations are taken to be on different sides, unless the claims say which.
            case when not bool_and(states_side) then {{ repeated_evidence('mastectomy', days_apart=14) }} end
        ) as both_breasts_removed
    from mastectomies
    group by person_id
),

screenings as (
    select person_id, {{ last_evidence('mammogram', 'years_before <= 1') }} as mammogram from evidence
    group by person_id
)

select
    {{ measure_columns(
        1, included_by='null', met_by='mammogram', is_covered='was_covered_year_before',
        excused_by='both_breasts_removed'
    ) }}
from people
left join screenings using (person_id)
left join removals using (person_id)
where people.gender = 'female'
