with fills as (select * from {{ layout_table('pharmacy_claim') }}),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }}),

normalized as (
    select
        fills.source_file,
        fills.set_aside_reason,
        coalesce(fills.data_source, '') as data_source,
        coalesce(aliases.person_id, fills.person_id) as person_id,
        fills.claim_id,
        coalesce(fills.claim_line_number, 1) as claim_line_number,
        fills.dispensing_date,
        {{ ndc_code('fills.ndc_code') }} as ndc_code,
        nullif(lower(trim(fills.generic_name)), '') as generic_name,
        case when fills.days_supply > 0 then fills.days_supply end as days_supply,
        {{ amount_columns() }}
    from fills
    left join aliases on fills.person_id = aliases.alias_id
)

select
    normalized.*,
    {{ quick_hash(['data_source', 'person_id', 'claim_id']) }} as claim_hash
from normalized
