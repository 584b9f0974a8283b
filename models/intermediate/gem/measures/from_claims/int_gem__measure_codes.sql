with entries as (
    select *, code_from as listed_as, false as is_exception, false as widens_scope from {{ ref('gem__measure_codes') }}
),

-- Every revenue code there could be is a shorter list than the claims.
revenue_codes as (select {{ each_integer(0, 9999) }} as code_number),

distinct_codes as (
    select code_system, code from {{ ref('int_codes__diagnoses') }}
    union all
    select code_system, code from {{ ref('int_codes__procedures') }}
    union all
    select 'revenue' as code_system, lpad(cast(code_number as string), 4, '0') as code from revenue_codes
),

matches as (
    {{ code_list_matches('distinct_codes', 'entries') }}
)

select matches.code_system, matches.code, matches.code_set, {{ first_year_read('matches.code_set') }} as first_year
from matches
cross join {{ ref('int_claims__periods') }}
where {{ setting('gem_quality_enabled') }}
