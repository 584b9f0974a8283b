-- An episode that a refitted model missed would silently keep the published model's expected cost.
select cohort
from {{ ref('cad_risk_evaluation') }}
group by cohort
having min(episodes) != max(episodes)
