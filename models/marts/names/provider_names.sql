-- An input error stops the build in this model, before any mart is replaced.
-- depends_on: {{ ref('int_claims__periods') }}
select provider_id, provider_name from {{ ref('stg_profiling__providers') }}
where
    provider_name is not null
    and provider_id in (select lines.provider_id from {{ ref('stg_profiling__medical_lines') }} as lines)
