with medical_lines as (select * from {{ ref('int_claims__medical_lines') }}),

stay_claims as (select * from {{ ref('int_stays__claims') }}),

periods as (select * from {{ ref('int_claims__periods') }}),

paid_lines as (
    select
        {{ price_code_columns() }},
        line.modifier,
        line.amount
    from medical_lines as line
    where
        line.amount > 0
        and line.service_date >= (select periods.identification_start from periods)
        and line.service_date <= (select periods.price_window_end from periods)
        and not exists (
            select 1 from stay_claims
            where
                stay_claims.claim_hash = line.claim_hash
                and stay_claims.data_source = line.data_source
                and stay_claims.person_id = line.person_id
                and stay_claims.claim_id = line.claim_id
                and stay_claims.claim_type = line.claim_type
        )
)

select
    code_system,
    code,
    modifier,
    sum(amount) as amount,
    count(*) as line_count
from paid_lines
where code is not null
group by code_system, code, modifier
