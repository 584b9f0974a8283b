with providers as (
    select
        provider_id,
        {{ fixed_width_code('specialty_code', 2) }} as specialty_code,
        {{ tidy_code('taxonomy_code') }} as taxonomy_code
    from {{ layout_table('provider') }}
),

taxonomies as (select * from {{ ref('claims__taxonomy_specialties') }})

select
    providers.provider_id,
    coalesce(min(providers.specialty_code), min(taxonomies.specialty_code)) as specialty_code,
    coalesce(
        min(providers.specialty_code) != max(providers.specialty_code),
        min(taxonomies.specialty_code) != max(taxonomies.specialty_code),
        false
    ) as is_ambiguous
from providers
left join taxonomies on providers.taxonomy_code = taxonomies.taxonomy_code
group by providers.provider_id
