with listed as (select * from {{ input_table('attribution') }}),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }})

select distinct
    coalesce(aliases.person_id, listed.person_id) as person_id,
    coalesce(lower(listed.specialty), 'primary_care') as specialty,
    {{ fixed_width_code('listed.tin', 9) }} as tin,
    listed.provider_id,
    listed.start_date,
    listed.end_date,
    listed.visit_count,
    listed.source_file
from listed
left join aliases on listed.person_id = aliases.alias_id
where {{ setting('gem_attribution') == 'supplied' }}
