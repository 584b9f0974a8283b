select * from {{ ref('int_gem__group_rates') }}
where level != 'clinician'
