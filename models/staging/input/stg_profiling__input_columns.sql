with supplied as (
    {{ reader_table('input_columns', {'table_name': 'string', 'column_name': 'string'}) }}
    {%- for table_name, given in warehouse_inputs().items() %}
    {%- for column_name in warehouse_columns(table_name, given.relation) %}
    union all
    select '{{ table_name }}', '{{ column_name }}'
    {%- endfor %}
    {%- endfor %}
),

-- Tuva columns that stg_standard__medical_claim folds into standard ones.
folded as (
    select
        table_name,
        case
            when column_name = 'rendering_tin' then 'billing_tin'
            when column_name in ('ms_drg_code', 'apr_drg_code') then 'drg_code'
            else column_name
        end as column_name
    from supplied
    union all
    select
        table_name,
        'drg_code_type' as column_name
    from supplied
    where column_name in ('ms_drg_code', 'apr_drg_code')
)

select distinct
    table_name,
    column_name
from folded
