with attributed as (select * from {{ ref('int_gem__beneficiary_measures') }}),

results as (select * from {{ ref('stg_profiling__measure_results') }}),

measures as (select * from {{ ref('gem__measures') }}),

spelled_results as (
    select
        *,
        {{ replace_pattern('lower(medication_class)', '[^a-z]', '') }} as class_letters
    from results
),

classed_results as (
    -- Patterns match from the first letter, so that "non-anticonvulsant" is unknown rather than misread.
    select
        *,
        case
            when {{ matches_pattern(
                'class_letters', 'anti(convulsant|convulsive|epileptic|seizure)(drug|agent|medication)?s?'
            ) }} then 'anticonvulsants_only'
            when {{ matches_pattern(
                'class_letters',
                '((ace(i|inhibitor)?|arb|angiotensin[a-z]*(inhibitor|blocker|antagonist)|digoxin|digitalis'
                ~ '|(loop|thiazide|potassiumsparing)?diuretic)s?(or|and)?)+'
            ) }} then 'all_but_anticonvulsants'
        end as class_scope
    from spelled_results
),

scoped_results as (
    select
        attributed.tin,
        attributed.measure_id,
        attributed.person_id,
        classed_results.person_id is not null as has_result,
        classed_results.in_denominator,
        classed_results.in_numerator,
        -- Null where the group answers for some classes only, and this row's class is missing or unknown.
        coalesce(attributed.medication_scope, 'all') = 'all'
        or attributed.medication_scope = classed_results.class_scope as is_in_scope
    from attributed
    left join classed_results
        on attributed.person_id = classed_results.person_id and attributed.measure_id = classed_results.measure_id
    where attributed.measure_id in (select results.measure_id from results)
),

people as (
    select
        tin,
        measure_id,
        bool_or(has_result) as has_result,
        bool_or(in_denominator and is_in_scope is null) as has_unknown_class,
        bool_or(in_denominator and is_in_scope) as in_denominator,
        bool_and(coalesce(in_numerator, false)) filter (where in_denominator and is_in_scope) as in_numerator
    from scoped_results
    group by tin, measure_id, person_id
),

counts as (
    select
        tin,
        measure_id,
        count(*) as attributed_people,
        count(*) filter (where has_result) as people_with_result,
        count(*) filter (where has_unknown_class) as people_with_unknown_class,
        count(*) filter (where in_denominator) as denominator,
        count(*) filter (where in_numerator) as numerator
    from people
    group by tin, measure_id
)

select
    counts.tin,
    counts.measure_id,
    measures.measure_name,
    counts.attributed_people,
    counts.people_with_result,
    counts.people_with_unknown_class,
    counts.denominator,
    counts.numerator,
    cast(counts.numerator as double) / nullif(counts.denominator, 0) as rate,
    round({{ wilson_limit('counts.numerator', 'counts.denominator', '-') }}, 6) as rate_ci_low,
    round({{ wilson_limit('counts.numerator', 'counts.denominator', '+') }}, 6) as rate_ci_high
from counts
left join measures on counts.measure_id = measures.measure_id
