with coverage as (
    select *, 2 * cases_without_peers > cases - cases_rated as lacks_peers from {{ ref('int_ratings__coverage') }}
),

working as (
    select {{ sorted_list("title || ' (' || mart || ')'") }} as titles from coverage
    where share_rated >= 0.5 and level != 'gem_composite'
),

-- CAD's own findings say why it has no episodes, or no TINs.
thin as (
    select * from coverage
    where share_rated < 0.5 and (subjects > 0 or level = 'gem_cost')
),

explained as (
    select
        thin.*,
        case
            when thin.subjects = 0 then 'No patient is attributed to a medical group: gem_funnel says why.'
            when thin.lacks_peers
                then 'There are too few to compare: a verdict takes three of a kind, with over 30 cases in all.'
            else concat('A verdict takes ', cast(thin.min_cases as string), ' ', thin.case_name, '.')
        end as cause,
        case
            when thin.lacks_peers then null
            when thin.pooled_share_rated < 0.5 then ' Pooling years (cad_identification_months) would not reach half.'
            else
                ' Pool years: cad_identification_months of ' || cast(thin.pooled_months as string)
                || ' would cover about ' || cast(cast(round(100 * thin.pooled_share_rated) as int) as string)
                || '%.'
        end as pooling,
        case
            when thin.level = 'gem_composite' then null
            when working.titles is null then ' No other level of cost can be rated widely either.'
            else ' These claims do support ' || working.titles || '.'
        end as alternative
    from thin
    cross join working
)

{% call finding('few_verdicts', 'rating_coverage', 'warning', 'subjects - subjects_rated') %}
    Comparisons of [title] cover [cast(round(100 * share_rated) as int)]% of the [case_name].
    [cause][pooling][alternative]
{% endcall %}
from explained
