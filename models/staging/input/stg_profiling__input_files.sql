{%- do check_warehouse_tables() -%}

{{ reader_table('input_files', {'source_file': 'string', 'table_name': 'string', 'input_layout': 'string'}) }}
{%- for table_name, name in warehouse_tables().items() %}
union all
select
    {{ text_literal(name) }} as source_file,
    '{{ table_name }}' as table_name,
    'standard' as input_layout
{%- endfor %}
