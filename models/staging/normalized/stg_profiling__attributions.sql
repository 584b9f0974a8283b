with own_table as (
    select person_id, tin, provider_id, start_date, end_date, visit_count, source_file, specialty
    from {{ input_table('attribution') }}
),

assignment_lists as (
    {{ mapped_table('stg_lookups__listed_services', {
        'person_id': 'string', 'tin': 'string', 'provider_id': 'string', 'start_date': 'date', 'end_date': 'date',
        'visit_count': 'int', 'source_file': 'string',
    }) }}
),

aliases as (select * from {{ ref('stg_profiling__person_aliases') }}),

given as (
    select *, false as is_by_provider from own_table
    union all
    select *, null as specialty, true as is_by_provider from assignment_lists
),

without_fillers as (
    select *, {{ unless_filler_id('tin') }} as given_tin from given
),

normalized as (
    select
        coalesce(aliases.person_id, listed.person_id) as person_id,
        coalesce(listed.specialty, 'primary_care') as specialty,
        {{ unless_filler_id(fixed_width_code('listed.given_tin', 9)) }} as tin,
        {{ unless_filler_id('listed.provider_id') }} as provider_id,
        listed.start_date,
        listed.end_date,
        listed.visit_count,
        listed.source_file,
        listed.is_by_provider
    from without_fillers as listed
    left join aliases on listed.person_id = aliases.alias_id
),

-- CMS's list has a row for each NPI, and more than one if it has a person under two ids.
provider_services as (
    select person_id, specialty, tin, provider_id, start_date, end_date, source_file, sum(visit_count) as services
    from normalized
    where is_by_provider
    group by person_id, specialty, tin, provider_id, start_date, end_date, source_file
),

ranked_providers as (
    select
        *,
        sum(services) over (partition by source_file, person_id, tin) as tin_services,
        row_number() over (
            partition by source_file, person_id, tin
            order by provider_id is null asc, services desc nulls last, provider_id asc
        ) as place
    from provider_services
)

select distinct person_id, specialty, tin, provider_id, start_date, end_date, visit_count, source_file
from normalized
where not is_by_provider
union all
select
    person_id, specialty, tin, provider_id, start_date, end_date, cast(tin_services as int) as visit_count, source_file
from ranked_providers
where place = 1
