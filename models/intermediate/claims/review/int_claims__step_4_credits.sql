with gone as (select * from {{ ref('int_claims__step_3_marks') }}),

lines as (
    {{ rows_left('gone') }}
),

not_negative as (
    select * from lines
    where amount >= 0
),

-- First, so that a credit comes off the final amount and not off one that was since restated.
restated as (
    {{ restated_rows('not_negative') }}
),

standing as (
    select lines.* from lines
    anti join restated using (row_id)
    where lines.table_name = 'medical_claim'
),

services as (
    select
        row_id,
        amount,
        first_value(row_id) over largest_first as largest_row_id,
        max(amount) over service + sum(least(amount, 0)) over service as amount_after_credits
    from standing
    window
        service as (partition by {{ service_key() }}),
        largest_first as (
            partition by {{ service_key() }} order by amount desc, claim_id asc, claim_line_number asc, row_id asc
        )
)

select row_id, disposition, cast(null as string) as credited_to from gone
union all
select row_id, 'restated' as disposition, cast(null as string) as credited_to from restated
union all
select row_id, 'credited' as disposition, largest_row_id as credited_to from services
where amount < 0 and amount_after_credits > 0
