{%- do check_warehouse_tables() -%}

{{ reader_table('input_files', {'source_file': 'string', 'table_name': 'string', 'input_layout': 'string'}) }}
{%- for table_name, given in warehouse_inputs().items() %}
union all
select
    {{ text_literal(given.label) }} as source_file,
    '{{ table_name }}' as table_name,
    'standard' as input_layout
{%- endfor %}
