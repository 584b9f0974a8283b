with attributed as (select * from {{ ref('int_gem__beneficiary_measures') }}),

results as (select * from {{ ref('int_gem__measure_results') }}),

spelled_classes as (
    select distinct
        medication_class,
        {{ replace_pattern('lower(medication_class)', '[^a-z]', '') }} as class_letters
    from results
),

classes as (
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
    from spelled_classes
)

select
    attributed.tin,
    results.person_id,
    results.measure_id,
    results.medication_class,
    classes.class_letters,
    classes.class_scope,
    attributed.is_met_by_attribution,
    results.in_denominator,
    results.in_numerator,
    results.denominator_reason,
    results.denominator_date,
    results.denominator_claim_id,
    results.days_supplied,
    -- Null where the group is accountable for some classes only, and this row's class is missing or unknown.
    coalesce(attributed.medication_scope, 'all') = 'all'
    or attributed.medication_scope = classes.class_scope as is_in_scope
from attributed
inner join results on attributed.person_id = results.person_id and attributed.measure_id = results.measure_id
left join classes on results.medication_class = classes.medication_class
