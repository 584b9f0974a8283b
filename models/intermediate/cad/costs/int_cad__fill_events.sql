with periods as (
    select person_id, measurement_start as first_day, measurement_end as last_day from {{ ref('int_cad__triggers') }}
),

drugs as (select * from {{ ref('int_codes__drugs') }}),

table_d as (
    select * from {{ ref('cad__drug_ingredients') }}
    where drug_list in ('published', '{{ setting("cad_drug_list") }}')
),

ingredients as (
    {{ ingredient_matches('table_d') }}
),

related_drugs as (
    select generic_name, min(ingredient) as ingredient from ingredients
    group by generic_name
),

priced as (
    {{ priced_fills('periods', 'cad') }}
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
    fill.unit_price,
    fill.days_inside as units,
    fill.standard_cost
from priced as fill
left join drugs on fill.ndc_code = drugs.ndc_code and fill.generic_name is not distinct from drugs.name_on_claim
left join related_drugs on drugs.generic_name = related_drugs.generic_name
