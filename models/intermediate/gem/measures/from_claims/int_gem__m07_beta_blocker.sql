with people as (
    {{ people_of_measures([7]) }}
),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

stays as (
    select
        *,
        discharge_date as first_day,
        discharge_date + 7 as last_day,
        row_number() over (partition by person_id order by admission_date) as place
    from {{ ref('int_gem__infarction_stays') }}
    where
        person_id in (select people.person_id from people)
        and discharge_date between year_start and {{ period_month_end(12) }} - 7
),

index_stays as (select * from stays where place = 1),

coverage as (
    {{ coverage_of('index_stays', with_drugs=true, longest_gap=0) }}
),

findings as (
    select
        person_id,
        {{ first_evidence('beta_blocker', 'event_date <= last_day and end_date >= admission_date') }} as beta_blocker,
        {{ first_evidence('acute_stay', 'event_date between discharge_date + 1 and last_day') }} as readmission,
        {{ first_evidence('beta_blocker_risk') }} as contraindication
    from index_stays
    inner join evidence using (person_id)
    group by person_id
)

select
    {{ measure_columns(
        7, included_by='infarction', met_by='beta_blocker', is_covered='coverage.is_covered',
        excluded_by='coalesce(post_acute_stay, readmission)', excused_by='contraindication', window_end='index_stays.last_day'
    ) }}
from index_stays
inner join findings using (person_id)
inner join coverage using (person_id)
