-- input_quality rounds each file's amount to the cent, so each may be out by half of one.
with used as (
    select table_name, sum(amount) as amount, count(*) as files
    from {{ ref('physician_profiling', 'input_quality') }}
    where check_name = 'rows_used'
    group by table_name
),

spent as (
    select 'medical_claim' as table_name, sum(medical_paid) as amount from {{ ref('gem_spending') }}
    union all
    select 'pharmacy_claim' as table_name, sum(pharmacy_paid) as amount from {{ ref('gem_spending') }}
)

select spent.table_name, spent.amount as spent_amount, used.amount as used_amount
from spent
left join used on spent.table_name = used.table_name
where abs(coalesce(spent.amount, 0) - coalesce(used.amount, 0)) > 0.005 * coalesce(used.files, 0)
