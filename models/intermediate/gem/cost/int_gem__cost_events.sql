with procedure_codes as (select * from {{ ref('int_codes__procedures') }}),

listed as (
    select code_set, code_from, code_to from {{ ref('cad__published_codes') }}
    union all
    select code_set, code_from, code_to from {{ ref('cad__added_codes') }}
),

table_b2 as (
    select distinct procedure_codes.code
    from procedure_codes
    inner join listed on {{ in_hcpcs_range('procedure_codes.code', 'listed') }}
    where procedure_codes.code_system = 'hcpcs' and listed.code_set = 'evaluation_management'
),

people as (select * from {{ ref('int_gem__cost_people') }}),

year_lines as (
    select * from {{ ref('int_gem__cost_lines') }}
    where person_id in (select people.person_id from people)
),

lines as (
    {{ priced_lines('year_lines', 'total_cost', is_detailed=true) }}
),

stays as (
    {{ priced_stays('people', 'total_cost') }}
)

select
    lines.person_id,
    'line' as event_type,
    cast(null as string) as stay_type,
    lines.data_source,
    lines.claim_id,
    lines.claim_line_number,
    lines.service_date as event_date,
    lines.code_system,
    lines.code,
    case
        when table_b2.code is not null and lines.category != 'outpatient_facility' then 'evaluation_management'
        else lines.category
    end as category,
    lines.amount,
    lines.price_source,
    lines.unit_price,
    coalesce(lines.priced_units, 1) as units,
    cast(null as int) as post_acute_days,
    lines.standard_cost
from lines
left join table_b2 on lines.hcpcs_code = table_b2.code
union all
select
    person_id,
    'stay' as event_type,
    stay_type,
    data_source,
    claim_id,
    cast(null as int) as claim_line_number,
    admission_date,
    drg_code_type,
    drg_code,
    'inpatient_facility' as category,
    amount,
    price_source,
    unit_price,
    days_inside,
    case when not is_admission then days_inside end as post_acute_days,
    standard_cost
from stays
