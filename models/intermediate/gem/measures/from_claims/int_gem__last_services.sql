{% set way = 'person_id, measure_id, medication_scope, way, years_counted' %}

with in_force as (
    {{ measures_in_force() }}
),

services as (
    select * from {{ ref('gem__measure_services') }}
    where measure_id in (select in_force.measure_id from in_force)
),

people as (select person_id, year_start from {{ ref('int_gem__measure_people') }}),

denominators as (
    select distinct person_id, measure_id from {{ ref('int_gem__measure_results') }}
    where in_denominator
),

ingredients as (
    {{ ingredient_matches(ref('gem__measure_drugs')) }}
),

drug_sets as (
    select distinct drugs.ndc_code, drugs.name_on_claim, ingredients.drug_set
    from {{ ref('int_codes__drugs') }} as drugs
    inner join ingredients on drugs.generic_name = ingredients.generic_name
    where ingredients.drug_set in (select services.code_set from services)
),

-- int_gem__measure_evidence ends with the period, and has only recent fills.
events as (
    select person_id, code_set, event_date from {{ ref('int_gem__measure_lines') }}
    where
        code_set in (select services.code_set from services)
        or code_set in (select services.paired_with from services)
    union all
    select fills.person_id, drug_sets.drug_set, fills.service_date
    from {{ ref('int_claims__pharmacy_lines') }} as fills
    inner join drug_sets
        on
            fills.ndc_code is not distinct from drug_sets.ndc_code
            and fills.generic_name is not distinct from drug_sets.name_on_claim
    where {{ either_amount() }} >= 0
),

drugs_taken as (
    select
        person_id,
        evidence.code_set,
        sum({{ days_shared('event_date', 'end_date', 'year_start', period_month_end(12)) }}) as supply
    from {{ ref('int_gem__measure_evidence') }} as evidence
    inner join people using (person_id)
    where evidence.code_set in (select services.only_with_drug from services) and evidence.end_date >= people.year_start
    group by person_id, evidence.code_set
),

-- Each service that a way of meeting a measure asks of a person.
wanted as (
    select denominators.person_id, services.*
    from denominators
    inner join services on denominators.measure_id = services.measure_id
    left join drugs_taken
        on denominators.person_id = drugs_taken.person_id and services.only_with_drug = drugs_taken.code_set
    where services.only_with_drug is null or drugs_taken.supply >= services.days_of_drug
),

ways as (
    select {{ way }}, count(*) as services_wanted from wanted
    group by {{ way }}
),

-- A pair of tests counts from the earlier of the two, since a period must hold both.
given as (
    select wanted.*, least(events.event_date, partner.event_date) as service_date
    from wanted
    inner join events on wanted.person_id = events.person_id and wanted.code_set = events.code_set
    left join events as partner
        on
            wanted.person_id = partner.person_id and wanted.paired_with = partner.code_set
            and abs({{ days_between('events.event_date', 'partner.event_date') }}) <= wanted.days_apart
    where wanted.paired_with is null or partner.person_id is not null
),

last_of_each as (
    select {{ way }}, max(service_date) as service_date from given
    group by {{ way }}, code_set
),

-- A way with several services is dated by the last of them when one calendar year has them all, else by the oldest.
attempts as (
    select {{ way }}, count(distinct code_set) as services_given, max(service_date) as service_date
    from given
    group by {{ way }}, year(service_date)
    union all
    select {{ way }}, count(*) as services_given, min(service_date) as service_date
    from last_of_each
    group by {{ way }}
)

select
    attempts.person_id,
    attempts.measure_id,
    attempts.medication_scope,
    max(attempts.service_date) as last_service_date,
    cast(max(year(attempts.service_date) + attempts.years_counted - 1) as int) as last_year_met
from attempts
inner join ways
    on
        attempts.person_id = ways.person_id and attempts.measure_id = ways.measure_id and attempts.way = ways.way
        and attempts.services_given = ways.services_wanted
group by attempts.person_id, attempts.measure_id, attempts.medication_scope
