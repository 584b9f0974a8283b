with gone as (select * from {{ ref('int_claims__step_2_repeats') }}),

lines as (
    {{ rows_left('gone') }}
),

-- A line that was paid nothing is reversed by its allowed amount.
signed as (
    select
        *,
        {{ either_amount() }} as signed_amount
    from lines
),

-- The nth negative line cancels the nth positive one, beginning with those marked as reversed.
paired as (
    select
        row_id,
        {{ claim_key() }},
        amount,
        signed_amount != 0 and row_number() over (
            partition by {{ service_key() }}, amount, signed_amount
            order by not is_marked, claim_id, paid_date nulls first, claim_line_number, data_source, row_id
        ) <= least(
            sum(case when signed_amount > 0 then 1 else 0 end) over opposites,
            sum(case when signed_amount < 0 then 1 else 0 end) over opposites
        ) as is_cancelled
    from signed
    window opposites as (partition by {{ service_key() }}, abs(amount), abs(signed_amount))
),

judged as (
    select
        row_id,
        is_cancelled,
        bool_and(case when amount != 0 then is_cancelled end) over (partition by {{ claim_key() }})
            as is_claim_cancelled
    from paired
)

select row_id, disposition from gone
union all
select row_id, 'reversed' as disposition from judged
where is_cancelled or is_claim_cancelled
