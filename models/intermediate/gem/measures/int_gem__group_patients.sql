select
    tin,
    measure_id,
    person_id,
    coalesce({{ sorted_list('case when in_denominator and is_in_scope then class_letters end') }}, '') as classes,
    bool_or(is_met_by_attribution) as is_met_by_attribution,
    coalesce(bool_or(in_denominator and is_in_scope is null), false) as has_unknown_class,
    coalesce(bool_or(in_denominator and is_in_scope), false) as is_counted,
    coalesce(bool_and(in_numerator) filter (where in_denominator and is_in_scope), false) as is_met
from {{ ref('int_gem__group_results') }}
group by tin, measure_id, person_id
