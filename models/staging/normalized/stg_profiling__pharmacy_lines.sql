with aliases as (select * from {{ ref('stg_profiling__person_aliases') }}),

known_drugs as (
    select ndc_code as code from {{ ref('stg_profiling__drugs') }}
    where ndc_code is not null
    union all
    select product_code as code from {{ ref('stg_profiling__drug_products') }}
),

fills as (select * from {{ layout_table('pharmacy_claim') }}),

codes_on_fills as (select ndc_code from {{ layout_table('pharmacy_claim') }}),

ndcs as (
    {{ ndc_spellings('codes_on_fills', 'known_drugs') }}
),

normalized as (
    select
        fills.source_file,
        fills.set_aside_reason,
        coalesce(fills.data_source, '') as data_source,
        coalesce(aliases.person_id, fills.person_id) as person_id,
        fills.claim_id,
        coalesce(fills.claim_line_number, 1) as claim_line_number,
        fills.dispensing_date as service_date,
        ndcs.ndc_code,
        nullif(lower(trim(fills.generic_name)), '') as generic_name,
        case when fills.days_supply between 1 and 366 then fills.days_supply end as days_supply,
        {{ tidy_code('fills.claim_status') }} as claim_status,
        coalesce(fills.days_supply < 0, false) as has_negative_supply,
        fills.paid_date,
        fills.file_date,
        {{ amount_columns() }}
    from fills
    left join aliases on fills.person_id = aliases.alias_id
    left join ndcs on fills.ndc_code = ndcs.spelling
)

select
    source_file,
    coalesce(
        set_aside_reason,
        case when {{ setting('denied_lines') == 'drop' }} and {{ is_denial('claim_status') }} then 'denied' end
    ) as set_aside_reason,
    {{ quick_hash(['data_source', 'person_id', 'claim_id']) }} as claim_hash,
    {{ pharmacy_line_columns() | reject('eq', 'claim_hash') | join(', ') }},
    claim_status,
    has_negative_supply or coalesce({{ is_reversal('claim_status') }}, false) as is_marked_reversed,
    file_date
from normalized
