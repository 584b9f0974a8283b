with coverage as (
    select *, 2 * cases_without_peers > cases - cases_rated as lacks_peers from {{ ref('int_ratings__coverage') }}
),

working as (
    select {{ sorted_list("title || ' (' || mart || ')'") }} as titles from coverage
    where share_rated >= 0.5 and is_cost
),

-- A level with no subjects and no message for that leaves it to its measure's own findings to say why.
thin as (
    select * from coverage
    where share_rated < 0.5 and (subjects > 0 or no_subjects_message is not null)
),

explained as (
    select
        thin.*,
        case
            when thin.subjects = 0 then thin.no_subjects_message
            when thin.lacks_peers
                then
                    'There are too few peers. A comparison needs at least three of the same kind, with over 30 '
                    || thin.case_name || ' in all.'
            else concat('A comparison needs at least ', cast(thin.min_cases as string), ' ', thin.case_name, '.')
        end as cause,
        case
            when thin.lacks_peers then null
            when thin.pooled_share_rated < 0.5
                then ' Pooling more years (with ' || thin.pooling_variable || ') would still cover less than half.'
            else
                ' To pool more years, set ' || thin.pooling_variable || ' to ' || cast(thin.pooled_months as string)
                || ', which would cover about ' || cast(cast(round(100 * thin.pooled_share_rated) as int) as string)
                || '%.'
        end as pooling,
        case
            when not thin.is_cost then null
            when working.titles is null
                then ' No other comparison of cost covers half of its patients or episodes either.'
            else ' These claims do support comparisons of ' || working.titles || '.'
        end as alternative
    from thin
    cross join working
)

{% call finding('few_verdicts', 'rating_coverage', 'warning', 'subjects - subjects_rated') %}
    Comparisons of [title] cover [cast(round(100 * share_rated) as int)]% of the [case_name].
    [cause][pooling][alternative]
{% endcall %}
from explained
