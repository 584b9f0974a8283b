select
    *,
    case when enrollment_start_date is null then 'no_start_date' end as set_aside_reason
from {{ physician_profiling.input_table('eligibility') }}
