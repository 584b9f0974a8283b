with candidates as (select * from {{ ref('int_gem__attribution_candidates') }}),

listed as (select * from {{ ref('int_gem__listed_patients') }}),

beneficiaries as (select * from {{ ref('int_gem__beneficiaries') }}),

visits as (select * from {{ ref('int_gem__visits') }}),

-- The step that left one TIN is the first on which the winner and the runner-up differ.
by_claims as (
    select
        winner.person_id,
        winner.specialty,
        winner.tin,
        winner.visit_count,
        case
            when winner.visit_count > coalesce(runner_up.visit_count, 0) then 'plurality'
            when winner.last_visit_date > runner_up.last_visit_date then 'most_recent_visit'
            when winner.first_visit_date < runner_up.first_visit_date then 'earliest_visit'
            else 'random'
        end as decided_by,
        cast(null as string) as listed_provider_id
    from candidates as winner
    left join candidates as runner_up
        on winner.person_id = runner_up.person_id and winner.specialty = runner_up.specialty and runner_up.rank = 2
    where winner.rank = 1 and winner.has_enough_visits
),

-- Rule P3: a supplied list decides each specialty that it has a row for.
decided as (
    select * from by_claims
    where specialty not in (select listed.specialty from listed)
    union all
    select
        listed.person_id,
        listed.specialty,
        listed.tin,
        coalesce(listed.visit_count, candidates.visit_count, 0) as visit_count,
        'supplied' as decided_by,
        listed.provider_id as listed_provider_id
    from listed
    inner join beneficiaries on listed.person_id = beneficiaries.person_id
    left join candidates
        on
            listed.person_id = candidates.person_id and listed.specialty = candidates.specialty
            and listed.tin = candidates.tin
    where listed.is_chosen and beneficiaries.is_eligible
),

-- Rule P4: who the patient saw most at each group.
clinicians as (
    select
        person_id,
        specialty,
        tin,
        provider_id,
        row_number() over (
            partition by person_id, specialty, tin
            order by {{ count_of_visits(setting('gem_rules')) }} desc, max(service_date) desc, provider_id asc
        ) as place
    from visits
    where provider_id is not null
    group by person_id, specialty, tin, provider_id
)

select
    decided.person_id,
    decided.specialty,
    decided.tin,
    decided.visit_count,
    decided.decided_by,
    coalesce(decided.listed_provider_id, clinicians.provider_id) as provider_id
from decided
left join clinicians
    on
        decided.person_id = clinicians.person_id and decided.specialty = clinicians.specialty
        and decided.tin = clinicians.tin and clinicians.place = 1
