with fills as (select * from {{ ref('int_claims__pharmacy_lines') }}),

triggers as (select * from {{ ref('int_cad__triggers') }}),

drugs as (select * from {{ ref('int_codes__drugs') }}),

prices as (select * from {{ ref('int_prices__fills') }}),

table_d as (
    select * from {{ ref('cad__drug_ingredients') }}
    where drug_list in ('published', '{{ setting("cad_drug_list") }}')
),

-- Whole words, so that a combination matches each of its ingredients and enalaprilat is not enalapril.
drug_names as (
    select distinct
        generic_name,
        ' ' || {{ replace_pattern('generic_name', '[^a-z]+', ' ') }} || ' ' as words
    from drugs
),

related_drugs as (
    select
        drug_names.generic_name,
        min(table_d.ingredient) as ingredient
    from drug_names
    inner join table_d on contains(drug_names.words, ' ' || table_d.ingredient || ' ')
    group by drug_names.generic_name
),

-- A fill with no days supply is one unit, on the day it was dispensed, at its own amount.
period_fills as (
    select
        fills.*,
        {{ days_shared(
            'fills.service_date', 'fills.service_date + coalesce(fills.days_supply, 1) - 1',
            'triggers.measurement_start', 'triggers.measurement_end'
        ) }} as days_inside,
        case when prices.amount is null then 'own_amount' else 'ndc_average' end as price_source,
        coalesce(prices.amount, fills.amount) as price_amount,
        coalesce(prices.days_supply, fills.days_supply, 1) as price_days
    from fills
    inner join triggers on fills.person_id = triggers.person_id
    left join prices on fills.ndc_code = prices.ndc_code and fills.days_supply is not null
    where fills.amount > 0
)

select
    fill.person_id,
    fill.data_source,
    fill.claim_id,
    fill.claim_line_number,
    fill.service_date as event_date,
    fill.ndc_code as code,
    drugs.generic_name,
    drugs.therapeutic_class,
    case when related_drugs.ingredient is not null then 'ingredient' end as related_reason,
    related_drugs.ingredient as related_code,
    fill.amount,
    fill.price_source,
    cast(fill.price_amount as double) / fill.price_days as unit_price,
    fill.days_inside as units,
    {{ prorated_cents('fill.price_amount', 'fill.days_inside', 'fill.price_days') }} as standard_cost
from period_fills as fill
left join drugs on fill.ndc_code = drugs.ndc_code and fill.generic_name is not distinct from drugs.name_on_claim
left join related_drugs on drugs.generic_name = related_drugs.generic_name
where fill.days_inside > 0
