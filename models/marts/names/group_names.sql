-- An input error stops the build in this model, before any mart is replaced.
-- depends_on: {{ ref('int_claims__periods') }}
select tin, group_name from {{ ref('stg_profiling__group_names') }}
