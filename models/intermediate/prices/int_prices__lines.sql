with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

stay_claims as (
    select claim_hash, data_source, person_id, claim_id, claim_type from {{ ref('int_stays__claims') }}
),

periods as (select * from {{ ref('int_claims__periods') }}),

paid_lines as (
    select
        {{ price_code_columns() }},
        line.amount
    from medical_lines as line
    anti join stay_claims using (claim_hash, data_source, person_id, claim_id, claim_type)
    where
        line.amount > 0
        and line.service_date >= (select periods.identification_start from periods)
        and line.service_date <= (select periods.price_window_end from periods)
)

select
    price_list,
    code_system,
    code,
    price_modifier,
    sum(amount) as amount,
    count(*) as line_count
from paid_lines
where code is not null
group by price_list, code_system, code, price_modifier
