with gone as (select * from {{ ref('int_claims__step_1_denials') }}),

lines as (
    {{ rows_left('gone') }}
),

copies as (
    select
        row_id,
        row_number() over (
            partition by table_name, is_marked, {{ reviewed_columns() | join(', ') }}
            order by file_date desc nulls last, row_id asc
        ) as copy_number
    from lines
)

select row_id, disposition from gone
union all
select row_id, 'repeated' as disposition from copies
where copy_number > 1
