-- Names and classes are spelt as in the bundled table, which scripts/code_tables/drugs.py makes from the same file.
{% set hydration = ',? (anhydrous|(hemi|mono|sesqui|di|tri|tetra|penta|hemipenta|hexa|hepta)hydrate)\\b' %}

with listings as (
    select
        string_split(trim(productndc, '"'), '-') as segments,
        -- Kits list no substances, and a listing of benazepril gives only a dye.
        string_split(
            lower(trim(coalesce(nullif(substancename, 'D&C YELLOW NO. 10'), nonproprietaryname), '"')), ';'
        ) as substances,
        nullif(lower(trim(proprietaryname, '" ')), '') as brand,
        -- Only an approved application is of one drug. A monograph's number covers many.
        nullif(regexp_extract(upper(applicationnumber), '(A?NDA|BLA)[0-9]+'), '') as application,
        regexp_extract_all(trim(pharm_classes, '"'), '(?:^|,) *([^\[\]]+) \[EPC\]', 1) as classes
    from {{ source('profiling_lookups', 'fda_product') }}
),

products as (
    select
        lpad(segments[1], 5, '0') || lpad(segments[2], 4, '0') as product_code,
        nullif(array_to_string(list_sort(list_distinct(list_transform(
            substances,
            lambda text: trim(regexp_replace(regexp_replace(text, '{{ hydration }}', '', 'g'), ' +', ' ', 'g'))
        ))), ' / '), '') as generic_name,
        nullif(array_to_string(list_sort(list_distinct(classes)), ' / '), '') as therapeutic_class,
        brand,
        application
    from listings
    where len(segments) = 2 and length(segments[1]) <= 5 and length(segments[2]) <= 4
),

-- A product may be listed several times, and labelers of one drug do not all give its class.
names as (
    select product_code, generic_name
    from products
    where generic_name is not null
    group by product_code, generic_name
    qualify row_number() over (partition by product_code order by count(*) desc, generic_name asc) = 1
),

{% for key in ['application', 'brand'] %}
    drugs_by_{{ key }} as (
        select {{ key }}, min(generic_name) as generic_name from products
        group by {{ key }}
        having min(generic_name) = max(generic_name)
    ),
{% endfor %}

generics as (
    select generic_name from names
    union distinct
    select generic_name from {{ ref('claims__drugs') }}
),

-- An excluded product has no generic name. It takes that of the listed products with its application, else with its
-- brand, if they agree. Failing both, its brand may itself be a generic name.
inferred_names as (
    select
        products.product_code,
        min(coalesce(by_application.generic_name, by_brand.generic_name, generics.generic_name)) as generic_name,
        max(coalesce(by_application.generic_name, by_brand.generic_name, generics.generic_name)) as last_name
    from products
    anti join names on products.product_code = names.product_code
    left join drugs_by_application as by_application on products.application = by_application.application
    left join drugs_by_brand as by_brand on products.brand = by_brand.brand
    left join generics on products.brand = generics.generic_name
    group by products.product_code
),

all_names as (
    select product_code, generic_name, false as is_inferred from names
    union all
    select product_code, generic_name, true as is_inferred from inferred_names
    where generic_name = last_name
),

bundled_classes as (
    select generic_name, min(therapeutic_class) as therapeutic_class from {{ ref('claims__drugs') }}
    group by generic_name
),

classes as (
    select generic_name, therapeutic_class
    from products
    where therapeutic_class is not null
    group by generic_name, therapeutic_class
    qualify row_number() over (partition by generic_name order by count(*) desc, therapeutic_class asc) = 1
)

select
    all_names.product_code,
    all_names.generic_name,
    coalesce(classes.therapeutic_class, case when all_names.is_inferred then bundled_classes.therapeutic_class end)
        as therapeutic_class
from all_names
left join classes on all_names.generic_name = classes.generic_name
left join bundled_classes on all_names.generic_name = bundled_classes.generic_name
-- The bundled table's own name comes before an inferred one.
where
    not all_names.is_inferred
    or all_names.product_code not in (select bundled.product_code from {{ ref('claims__drug_products') }} as bundled)
