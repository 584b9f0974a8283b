with candidate_lines as (select * from {{ ref('int_cad__candidate_lines') }}),

triggers as (select * from {{ ref('int_cad__triggers') }}),

listed_codes as (select * from {{ ref('int_cad__listed_codes') }}),

prices as (select * from {{ ref('int_prices__lines') }}),

service_categories as (select * from {{ ref('claims__service_categories') }}),

period_lines as (
    select
        candidate_lines.*,
        {{ price_code_columns() }}
    from candidate_lines
    inner join triggers using (person_id)
    where
        not candidate_lines.is_inpatient
        and candidate_lines.amount > 0
        and candidate_lines.event_date between triggers.measurement_start and triggers.measurement_end
),

claim_matches as (
    select
        person_id,
        data_source,
        claim_id,
        min(code) filter (where code_set = 'related_diagnosis') as diagnosis,
        min(code) filter (where code_set in ('revascularization', 'related_procedure')) as claim_procedure
    from listed_codes
    where code_system != 'hcpcs'
    group by person_id, data_source, claim_id
),

hcpcs_matches as (
    select
        code,
        event_date,
        place_of_service_code,
        min(code) filter (where code_set in ('revascularization', 'related_procedure')) as line_procedure,
        bool_or(code_set = 'evaluation_management') as is_table_b2
    from listed_codes
    where code_system = 'hcpcs'
    group by code, event_date, place_of_service_code
)

select
    line.person_id,
    line.data_source,
    line.claim_id,
    line.claim_line_number,
    line.event_date,
    line.code_system,
    line.code,
    line.modifier,
    line.provider_id,
    line.claim_type = 'professional' as is_professional,
    coalesce(hcpcs_matches.is_table_b2, false) as is_table_b2,
    {{ first_present(['line_procedure', 'claim_procedure', 'diagnosis']) }} as related_reason,
    coalesce(hcpcs_matches.line_procedure, claim_matches.claim_procedure, claim_matches.diagnosis) as related_code,
    case
        when line.claim_type = 'institutional' then 'outpatient_facility'
        when hcpcs_matches.is_table_b2 then 'evaluation_management'
        else coalesce(service_categories.category, {{ betos_category('line.betos_code') }})
    end as category,
    line.amount,
    case when prices.amount is null then 'own_amount' else 'code_average' end as price_source,
    cast(coalesce(prices.amount, line.amount) as double) / coalesce(prices.line_count, 1) as unit_price,
    {{ prorated_cents('coalesce(prices.amount, line.amount)', 1, 'coalesce(prices.line_count, 1)') }} as standard_cost
from period_lines as line
left join claim_matches using (person_id, data_source, claim_id)
left join hcpcs_matches
    on
        line.hcpcs_code = hcpcs_matches.code
        and line.event_date = hcpcs_matches.event_date
        and line.place_of_service_code is not distinct from hcpcs_matches.place_of_service_code
left join service_categories on line.hcpcs_code = service_categories.hcpcs_code
left join prices
    on
        line.code_system = prices.code_system
        and line.code = prices.code
        and line.modifier is not distinct from prices.modifier
