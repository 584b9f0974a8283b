with gone as (select * from {{ ref('int_claims__step_5_versions') }}),

lines as (
    {{ rows_left('gone') }}
),

restated as (
    {{ restated_rows('lines') }}
)

select row_id, disposition from gone
union all
select row_id, 'restated' as disposition from restated
