with people as (
    {{ people_of_measures([10], age='age_on_30_april') }}
),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

diagnosed as (
    select evidence.person_id, min(evidence.evidence_number) as diagnosis, min(evidence.event_date) as index_date
    from evidence
    inner join people on evidence.person_id = people.person_id
    where
        evidence.code_set = 'major_depression'
        and (evidence.is_ambulatory_visit or evidence.is_acute_visit or evidence.is_psychiatric_visit)
        and evidence.event_date between {{ period_month_start(5, years_before=1) }} and {{ period_month_end(4) }}
    group by evidence.person_id
),

treated as (
    select
        diagnosed.*,
        diagnosed.index_date - 120 as first_day,
        diagnosed.index_date + 245 as last_day,
        min(fill.event_date) as fill_date
    from diagnosed
    inner join evidence as fill on diagnosed.person_id = fill.person_id
    where
        fill.code_set = 'antidepressant'
        and fill.event_date between diagnosed.index_date - 30 and diagnosed.index_date + 14
    group by diagnosed.person_id, diagnosed.diagnosis, diagnosed.index_date
),

coverage as (
    {{ coverage_of('treated', with_drugs=true) }}
),

findings as (
    select
        person_id,
        coalesce(
            {{ last_evidence('any_depression', 'event_date between first_day and index_date - 1') }},
            {{ last_evidence('antidepressant', 'event_date between fill_date - 90 and fill_date - 1') }},
            {{ first_evidence('mental_illness_stay', 'event_date between index_date + 1 and last_day') }}
        ) as exclusion,
        {{ days_supplied('antidepressant', 'fill_date', 'fill_date + 230') }} as supply,
        {{ last_evidence('antidepressant', 'event_date <= fill_date + 230') }} as last_fill
    from treated
    inner join evidence using (person_id)
    group by person_id
)

select
    {{ measure_columns(
        10, included_by='diagnosis', met_by='case when supply >= 180 then last_fill end', days_supplied='supply',
        is_covered='coverage.is_covered', excluded_by='exclusion', window_end='treated.last_day'
    ) }}
from treated
inner join findings using (person_id)
inner join coverage using (person_id)
