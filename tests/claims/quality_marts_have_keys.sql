-- A project that installs this one may well have models of these two names. dbt would run a generic test on
-- those, so this test names the package.
select check_name as repeated_key
from {{ ref('physician_profiling', 'input_quality') }}
group by check_name, table_name, source_file, message
having count(*) > 1
union all
select name as repeated_key
from {{ ref('physician_profiling', 'run_parameters') }}
group by name
having count(*) > 1
