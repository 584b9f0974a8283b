select * from {{ ref('stg_desynpuf__carrier') }}
union all by name
select * from {{ ref('stg_desynpuf__inpatient') }}
union all by name
select * from {{ ref('stg_desynpuf__outpatient') }}
