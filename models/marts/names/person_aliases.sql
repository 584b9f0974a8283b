-- An input error stops the build in this model, before any mart is replaced.
-- depends_on: {{ ref('int_claims__periods') }}
select alias_id, person_id from {{ ref('stg_profiling__person_aliases') }}
