with measured_lines as (select * from {{ ref('int_cad__measured_lines') }}),

prices as (select * from {{ ref('int_prices__lines') }}),

service_categories as (select * from {{ ref('claims__service_categories') }}),

paid_lines as (
    select
        *,
        {{ price_code_columns() }}
    from measured_lines
    where amount > 0 and post_acute_admission_date is null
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
    line.related_reason,
    line.related_code,
    case
        when line.claim_type = 'institutional' then 'outpatient_facility'
        when line.is_table_b2 then 'evaluation_management'
        else coalesce(service_categories.category, {{ betos_category('line.betos_code') }})
    end as category,
    line.amount,
    case
        when prices.amount is null then 'own_amount'
        when line.is_whole_payment then 'whole_claim_average'
        else 'code_average'
    end as price_source,
    cast(coalesce(prices.amount, line.amount) as double) / coalesce(prices.line_count, 1) as unit_price,
    {{ prorated_cents('coalesce(prices.amount, line.amount)', 1, 'coalesce(prices.line_count, 1)') }} as standard_cost
from paid_lines as line
left join service_categories on line.hcpcs_code = service_categories.hcpcs_code
left join prices
    on
        line.price_list = prices.price_list
        and line.code_system = prices.code_system
        and line.code = prices.code
        and line.price_modifier is not distinct from prices.price_modifier
