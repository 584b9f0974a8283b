{% set is_wanted = setting('gem_cost_enabled') and setting('gem_rules') == 'published' %}

with people as (select * from {{ ref('int_gem__cost_people') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

year_before as (
    select people.person_id, periods.prior_year_start as first_day, periods.year_start - 1 as last_day
    from people
    cross join periods
    where {{ is_wanted }}
),

claim_lines as (
    select line.*
    from {{ ref('int_claims__medical_lines') }} as line
    cross join periods
    where {{ claim_touches_prior_year('line') }} and {{ is_wanted }}
),

lines as (
    {{ dated_by_stay('claim_lines') }}
),

hccs as (
    {{ hccs_of('lines', 'year_before') }}
)

select person_id, hcc, event_date, nullif(data_source, '') as data_source, claim_id, code_system, code from hccs
