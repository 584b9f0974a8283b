with candidates as (select * from {{ ref('int_gem__attribution_candidates') }})

-- The step that left one TIN is the first on which the winner and the runner-up differ.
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
    end as decided_by
from candidates as winner
left join candidates as runner_up
    on winner.person_id = runner_up.person_id and winner.specialty = runner_up.specialty and runner_up.rank = 2
where winner.rank = 1 and winner.has_enough_visits
