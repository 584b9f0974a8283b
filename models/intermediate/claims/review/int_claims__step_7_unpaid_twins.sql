with gone as (select * from {{ ref('int_claims__step_6_restatements') }}),

lines as (
    {{ rows_left('gone') }}
),

professional_lines as (
    select
        *,
        amount = 0 and other_amount is null as is_unpaid,
        cast(coalesce(amount > 0 or other_amount > 0, false) as int) as is_paid
    from lines
    where claim_type = 'professional'
),

twins as (
    select
        row_id,
        is_unpaid,
        sum(is_paid) over (partition by {{ service_key() }})
        - sum(is_paid) over (partition by {{ service_key() }}, data_source, claim_id) as paid_on_other_claims
    from professional_lines
)

select row_id, disposition from gone
union all
select row_id, 'unpaid_twin' as disposition from twins
where is_unpaid and paid_on_other_claims > 0
