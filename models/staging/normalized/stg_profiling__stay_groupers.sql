with adsc_map as (select * from {{ input_table('adsc_map') }}),

major_surgery as (select * from {{ input_table('major_surgery') }})

select
    'adsc_map' as grouper_table,
    {{ icd_code('diagnosis_code', 'diagnosis') }} as code,
    {{ tidy_code('adsc') }} as adsc
from adsc_map
union distinct
select
    'major_surgery' as grouper_table,
    {{ icd_code('code', 'procedure') }} as code,
    cast(null as string) as adsc
from major_surgery
