{{ reader_table('input_notes', {
    'check_name': 'string',
    'severity': 'string',
    'table_name': 'string',
    'source_file': 'string',
    'row_count': 'bigint',
    'message': 'string',
    'counts': 'string',
    'message_without_counts': 'string',
}) }}
{%- for table_name, given in warehouse_inputs().items() %}
    {{- table_notes(table_name, given.relation, given.label) }}
{%- endfor %}
{{- unread_list_notes() }}
