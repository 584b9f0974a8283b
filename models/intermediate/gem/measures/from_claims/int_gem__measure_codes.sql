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
),

sets as (select * from {{ ref('gem__code_sets') }}),

described as (
    select
        matches.code_system, matches.code, coalesce(sets.code_set, matches.code_set) as code_set,
        coalesce(sets.found_by, 'claim') as found_by, sets.years_read, sets.specialty_codes, sets.only_with_stay,
        sets.only_under
    from matches
    left join sets on matches.code_set = coalesce(sets.codes_of, sets.code_set)
    union all
    select
        'specialty' as code_system, {{ each_word('specialty_codes') }} as code, code_set, found_by, years_read,
        specialty_codes, only_with_stay, only_under
    from sets
    where found_by = 'specialty'
)

select
    described.code_system,
    described.code,
    described.code_set,
    described.found_by,
    {{ first_day_read('described.years_read') }} as read_from,
    described.specialty_codes,
    described.only_with_stay
from described
cross join {{ ref('int_claims__periods') }}
where {{ setting('gem_quality_enabled') }} and {{ is_gathered('described.only_under') }}
