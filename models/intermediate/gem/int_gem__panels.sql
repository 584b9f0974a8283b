-- The TIN's length is in the id, so that no TIN and provider run together as another pair would.
select
    concat_ws(' ', specialty, cast(length(tin) as string), tin, provider_id) as subject_id,
    tin,
    specialty,
    provider_id,
    person_id
from {{ ref('int_gem__attributions') }}
where provider_id is not null
