-- An input error stops the build in this model, before any mart is replaced.
-- depends_on: {{ ref('int_claims__periods') }}
select tin, organization from {{ ref('stg_profiling__organizations') }}
where organization is not null
