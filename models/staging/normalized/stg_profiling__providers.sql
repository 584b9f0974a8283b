with providers as (
    select
        provider_id,
        {{ fixed_width_code('specialty_code', 2) }} as specialty_code,
        {{ tidy_code('taxonomy_code') }} as taxonomy_code,
        entity_type_code,
        provider_name
    from {{ input_table('provider') }}
),

taxonomies as (select * from {{ ref('claims__taxonomy_specialties') }})

select
    providers.provider_id,
    coalesce(min(providers.specialty_code), min(taxonomies.specialty_code)) as specialty_code,
    coalesce(bool_or(providers.entity_type_code = 'organization'), false) as is_organization,
    min(providers.provider_name) as provider_name,
    coalesce(
        min(providers.specialty_code) != max(providers.specialty_code),
        min(taxonomies.specialty_code) != max(taxonomies.specialty_code),
        false
    ) as is_ambiguous
from providers
left join taxonomies on providers.taxonomy_code = taxonomies.taxonomy_code
group by providers.provider_id
