with visits as (select * from {{ ref('int_gem__visits') }}),

specialties as (
    select specialty, min_visits from {{ ref('gem__specialties') }}
    where rules = '{{ setting("gem_rules") }}'
),

candidates as (
    select
        person_id,
        specialty,
        tin,
        {{ count_of_visits(setting('gem_rules')) }} as visit_count,
        min(service_date) as first_visit_date,
        max(service_date) as last_visit_date,
        md5(concat_ws('|', person_id, specialty, tin, '{{ setting("gem_tiebreak_seed") }}')) as random_draw
    from visits
    group by person_id, specialty, tin
),

with_minimums as (
    select candidates.*, specialties.min_visits
    from candidates
    inner join specialties on candidates.specialty = specialties.specialty
)

select
    person_id,
    specialty,
    tin,
    visit_count,
    first_visit_date,
    last_visit_date,
    random_draw,
    cast(row_number() over (
        partition by person_id, specialty
        order by visit_count desc, last_visit_date desc, first_visit_date asc, random_draw asc
    ) as int) as rank,
    visit_count >= min_visits as has_enough_visits
from with_minimums
