{% set facts = 'person_id, measure_id, class_letters, in_denominator, in_numerator' %}

with group_results as (select * from {{ ref('int_gem__group_results') }}),

panels as (select * from {{ ref('int_gem__panels') }}),

specialty_measures as (select * from {{ ref('gem__specialty_measures') }}),

-- Rule S2. A group is accountable for the measures of all its specialties, and a panel only for its own specialty's.
panel_results as (
    select
        panels.subject_id,
        panels.specialty,
        group_results.person_id,
        group_results.measure_id,
        group_results.class_letters,
        group_results.in_denominator,
        group_results.in_numerator,
        specialty_measures.is_met_by_attribution,
        coalesce(specialty_measures.medication_scope, '') in ('', 'all')
        or specialty_measures.medication_scope = group_results.class_scope as is_in_scope
    from panels
    inner join specialty_measures on panels.specialty = specialty_measures.specialty
    inner join group_results
        on
            panels.tin = group_results.tin and panels.person_id = group_results.person_id
            and specialty_measures.measure_id = group_results.measure_id
),

results as (
    select level, subject_id, 'all' as peer_group, {{ facts }}, is_met_by_attribution, is_in_scope
    from ({{ at_each_level('group_results') }}) as by_level
    union all
    select 'clinician' as level, subject_id, specialty as peer_group, {{ facts }}, is_met_by_attribution, is_in_scope
    from panel_results
)

-- Several of an organization's groups may share a patient, who then counts once, for every class that any of them has.
select
    level,
    subject_id,
    peer_group,
    measure_id,
    person_id,
    coalesce({{ sorted_list('case when in_denominator and is_in_scope then class_letters end') }}, '') as classes,
    bool_and(is_met_by_attribution) as is_met_by_attribution,
    coalesce(bool_or(in_denominator and is_in_scope is null), false) as has_unknown_class,
    coalesce(bool_or(in_denominator and is_in_scope), false) as is_counted,
    coalesce(bool_and(in_numerator) filter (where in_denominator and is_in_scope), false) as is_met
from results
group by level, subject_id, peer_group, measure_id, person_id
