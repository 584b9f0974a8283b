with people as (
    {{ people_of_measures([11]) }}
),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

findings as (
    select
        person_id,
        {{ repeated_evidence(
            'rheumatoid_arthritis', 'is_ambulatory_visit and event_date between year_start and ' ~ period_month_end(11)
        ) }} as arthritis,
        {{ last_evidence('dmard dmard_injection', 'years_before = 0') }} as dmard,
        coalesce({{ first_evidence('hiv') }}, {{ first_evidence('pregnancy', 'years_before = 0') }}) as contraindication
    from evidence
    inner join people using (person_id)
    group by person_id
)

select
    {{ measure_columns(
        11, included_by='arthritis', met_by='dmard', is_covered='is_covered_with_drugs', excused_by='contraindication'
    ) }}
from findings
inner join people using (person_id)
where findings.arthritis is not null
