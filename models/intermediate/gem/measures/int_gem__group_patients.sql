with results as (
    {{ at_each_level(ref('int_gem__group_results')) }}
)

-- Several of an organization's groups may share a patient, who then counts once, for every class that any of them has.
select
    level,
    subject_id,
    measure_id,
    person_id,
    coalesce({{ sorted_list('case when in_denominator and is_in_scope then class_letters end') }}, '') as classes,
    bool_and(is_met_by_attribution) as is_met_by_attribution,
    coalesce(bool_or(in_denominator and is_in_scope is null), false) as has_unknown_class,
    coalesce(bool_or(in_denominator and is_in_scope), false) as is_counted,
    coalesce(bool_and(in_numerator) filter (where in_denominator and is_in_scope), false) as is_met
from results
group by level, subject_id, measure_id, person_id
