-- noqa: disable=RF02
with gone as (select * from {{ ref('int_claims__step_3_reversals') }}),

lines as (
    {{ rows_left('gone') }}
),

marks as (
    select person_id from {{ ref('int_claims__rows_in_review') }}
    where is_marked
),

candidates as (
    select * from lines
    where
        {{ either_amount() }} >= 0
        and {{ quick_hash(['person_id']) }} in (select {{ quick_hash(['person_id']) }} from marks)
),

by_key as (
    {{ pair_marked_rows('candidates', line_key()) }}
),

unpaired as (
    select candidates.* from candidates
    anti join by_key using (row_id)
),

by_amount as (
    {{ pair_marked_rows('unpaired', 'amount') }}
),

-- A void that found no row here may still have a bill to void in step 5, which then takes both.
alone as (
    select row_id from unpaired
    where
        is_marked
        and not coalesce(
            bill_type_code like '__8' and claim_type = 'institutional' and not is_final_version
            and {{ setting('claim_versions') == 'resolve' }},
            false
        )
)

select row_id, disposition from gone
union distinct
select row_id, 'reversed' as disposition from by_key
union distinct
select row_id, 'reversed' as disposition from by_amount
union distinct
select row_id, 'reversed' as disposition from alone
