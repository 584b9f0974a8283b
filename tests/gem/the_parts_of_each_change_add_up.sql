-- The parts come from patients' rows, and the whole from the two scorecards.
select tin
from {{ ref('gem_group_changes') }}
group by tin
having abs(sum(change_per_patient) - min(total_change)) >= 0.005
