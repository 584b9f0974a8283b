{% set reads_services = setting('gem_quality_enabled') %}

with results as (select * from {{ ref('int_gem__group_results') }}),

rates as (select * from {{ ref('int_gem__measure_rates') }}),

definitions as (select * from {{ ref('gem__measures') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

patients as (
    select * from {{ ref('int_gem__patients_today') }}
    where place = 1
),

-- Nothing is called due for want of a service that was not looked for.
looked_for as (
    select distinct measure_id, coalesce(medication_scope, 'all') as medication_scope
    from {{ ref('gem__measure_services') }}
    where {{ reads_services }}
),

last_services as (
    {% if reads_services %}
        select * from {{ ref('int_gem__last_services') }}
    {% else %}
        {{ select_no_rows({
            'person_id': 'string', 'measure_id': 'int', 'medication_scope': 'string', 'last_service_date': 'date',
            'last_year_met': 'int',
        }) }}
    {% endif %}
),

judged as (
    select
        results.*,
        rates.measure_name,
        rates.lookback_share,
        rates.has_enough_history,
        definitions.what_would_meet_it,
        definitions.care_needed,
        patients.as_of_date,
        patients.left_reason,
        last_services.last_service_date,
        make_date(year(patients.as_of_date), 12, 31) as due_date,
        case
            when patients.left_reason is not null then 'left'
            when results.in_numerator then 'met'
            when last_services.last_service_date > periods.year_end then 'met_since'
            when not definitions.can_be_met_later then 'window_closed'
            when not rates.has_enough_history then 'no_record'
            else 'open'
        end as status,
        -- A period that is today's calendar year has given the answer itself, and a supplied one may rest on no claim.
        looked_for.measure_id is not null
        and periods.year_end < make_date(year(patients.as_of_date), 12, 31)
        and coalesce(last_services.last_year_met < year(patients.as_of_date), true) as is_unmet_this_year
    from results
    cross join periods
    inner join rates on results.measure_id = rates.measure_id
    inner join patients on results.person_id = patients.person_id
    left join definitions on results.measure_id = definitions.measure_id
    left join looked_for
        on results.measure_id = looked_for.measure_id and looked_for.medication_scope in ('all', results.class_scope)
    left join last_services
        on
            results.person_id = last_services.person_id and results.measure_id = last_services.measure_id
            and looked_for.medication_scope = coalesce(last_services.medication_scope, 'all')
    where results.in_denominator and results.is_in_scope and rates.withheld_reason is null
)

select *, status in ('met', 'met_since') and is_unmet_this_year as is_due from judged
