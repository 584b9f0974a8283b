with list_rows as (select * from {{ ref('stg_profiling__attributions') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

dated as (
    select
        list_rows.*,
        periods.year_end,
        coalesce(list_rows.start_date <= periods.year_end, true)
        and coalesce(list_rows.end_date >= periods.year_end, true) as is_in_force
    from list_rows
    cross join periods
),

-- Such a list would leave every group without patients, and that result would replace the period's history.
errors as (
    select
        'attribution (' || {{ sorted_list('source_file') }} || '): no row is in force on '
        || cast(min(year_end) as string) || ', the last day of the period, according to start_date and end_date. '
        || 'Supply the list for that day, or set gem_period_end to a day that the list covers.' as message,
        not bool_or(is_in_force) as has_failed
    from dated
)

select
    dated.person_id,
    dated.specialty,
    dated.tin,
    dated.provider_id,
    dated.visit_count,
    dated.is_in_force,
    dated.is_in_force and row_number() over (
        partition by dated.person_id, dated.specialty
        order by
            dated.is_in_force desc, dated.visit_count desc nulls last, dated.start_date desc nulls last, dated.tin asc,
            dated.provider_id asc nulls last
    ) = 1 as is_chosen
from dated
cross join errors
where case when errors.has_failed then {{ fail_with('errors.message') }} else true end
