with people as (
    {{ people_of_measures([8]) }}
),

evidence as (select * from {{ ref('int_gem__measure_evidence') }}),

stays as (
    select
        *,
        discharge_date as first_day,
        discharge_date + 179 as last_day,
        row_number() over (partition by person_id order by admission_date) as place
    from {{ ref('int_gem__infarction_stays') }}
    where
        person_id in (select people.person_id from people)
        and discharge_date between {{ period_month_start(7, years_before=1) }} and {{ period_month_end(6) }}
),

index_stays as (select * from stays where place = 1),

coverage as (
    {{ coverage_of('index_stays', with_drugs=true) }}
),

findings as (
    select
        person_id,
        {{ days_supplied('beta_blocker', 'first_day', 'last_day') }} as supply,
        {{ last_evidence('beta_blocker', 'event_date <= last_day and end_date >= first_day') }} as last_fill,
        {{ first_evidence('beta_blocker_risk') }} as contraindication
    from index_stays
    inner join evidence using (person_id)
    group by person_id
)

select
    {{ measure_columns(
        8, included_by='infarction', met_by='case when supply >= 135 then last_fill end', days_supplied='supply',
        is_covered='coverage.is_covered', excluded_by='post_acute_stay', excused_by='contraindication',
        window_end='index_stays.last_day'
    ) }}
from index_stays
inner join findings using (person_id)
inner join coverage using (person_id)
